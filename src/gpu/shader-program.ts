import { InkframeError } from '../core/errors';
import { withPrelude } from './glsl';
import type { Gpu } from './gpu';
import { Program } from './program';
import { compileError, nameOf, portableCode, type ShaderText, userNames } from './shader-source';
import { FIELD_VARYING, SHADE_FIELD, UNPACK_FIELD } from './field-shading';
import { EXPAND_QUAD, QUAD_ATTRIBUTES, QUAD_DECLARATIONS } from './quad-record';
import { Uniform } from './uniform';

/** Every GLES 2 device has this many texture units. */
const MAX_UNITS = 8;

/** Rows of a render target run the other way, so that its texture is upright. */
const FLIPPED_MAIN = `
uniform float inkFlip;
void main() {
  gl_PointSize = 1.0;
  inkMain();
  gl_Position.y *= inkFlip;
}`;

/** Keeps the varyings out of the way of the names in an effect. */
const own = (code: string): string =>
  code.replace(/\b(source|ramp)\b/g, (name) => `ink${name[0].toUpperCase()}${name.slice(1)}`);

const EFFECT_VARYINGS = `varying vec4 inkTint;
varying vec3 source;
varying vec2 inkPixel;
${FIELD_VARYING}`;

/** It draws both the batch's quads and meshes. A mesh has no record, and so its kind reads as 0. */
const EFFECT_VERTEX = own(`${EFFECT_VARYINGS}${QUAD_DECLARATIONS}
uniform mat4 screenTransform;
uniform vec2 inkSize;
uniform vec4 inkMeshTint;
void inkMain() {${EXPAND_QUAD}${UNPACK_FIELD}
  if (kind == 0.0) {
    place = position;
    source = vec3(uv.xy, 1.0);
  }
  paint *= inkMeshTint;
  inkTint = vec4(paint.rgb * paint.a, paint.a);
  gl_Position = screenTransform * vec4(place, 0.0, 1.0);
  inkPixel = (gl_Position.xy * vec2(0.5, -0.5) + 0.5) * inkSize;
}`);

const EFFECT_PRELUDE = own(`${EFFECT_VARYINGS}
uniform sampler2D image;
uniform vec2 texelSize;
vec4 texel(vec2 uv) {
  vec4 texel = texture2D(image, uv);${SHADE_FIELD}
  return source.z < 0.5 ? vec4(1.0) : texel;
}`);

const EFFECT_MAIN = '\nvoid main() { gl_FragColor = effect(inkTint, inkSource.xy, inkPixel); }';
const EFFECT_SIGNATURE = 'vec4 effect(vec4 color, vec2 uv, vec2 pixel)';

/** A user's shader, linked. */
export interface ShaderProgram {
  readonly program: Program;
  readonly uniforms: Map<string, Uniform>;
  /** The names in uniform declarations. A driver drops those that have no effect. */
  readonly declared: Set<string>;
}

export function linkShader(gpu: Gpu, text: ShaderText): ShaderProgram {
  const fragment = portableCode('fragment', text.fragment);
  const vertex = text.vertex && portableCode('vertex', text.vertex);
  const lacks = (stage: 'vertex' | 'fragment', what: string): InkframeError =>
    compileError(stage, text[stage] ?? text.fragment, `it must define ${what}.`);
  if (vertex === undefined) {
    if (!/\beffect\s*\(/.test(fragment) || /\bmain\s*\(/.test(fragment)) {
      throw lacks('fragment', `${EFFECT_SIGNATURE} and no main(), as there is no vertex shader`);
    }
  } else if (!/\bmain\b/.test(vertex)) throw lacks('vertex', 'void main()');
  else if (!/\bmain\b/.test(fragment)) throw lacks('fragment', 'void main()');

  const program = new Program(gpu, {
    name:
      [text.vertex?.file, text.fragment.file].filter(Boolean).join('" and "') || 'from a string',
    vertex: (vertex?.replace(/\bmain\b/g, 'inkMain') ?? EFFECT_VERTEX) + FLIPPED_MAIN,
    fragment: text.vertex ? fragment : withPrelude(fragment, EFFECT_PRELUDE) + EFFECT_MAIN,
    attributes: text.vertex ? ['position'] : QUAD_ATTRIBUTES,
    explain: (stage, log) => compileError(stage, text[stage] ?? text.fragment, log),
  });

  const declarations = userNames(`${vertex ?? ''}\n${fragment}`).match(/\buniform\b[^;]*/g) ?? [];
  const declared = new Set<string>();
  const lengths = new Map<string, number>();
  for (const declaration of declarations) {
    for (const part of declaration.split(',')) {
      const [head, length] = part.split('[');
      const name = head.trim().split(/\s+/).pop() as string;
      declared.add(name);
      if (length) lengths.set(name, parseInt(length) || 0);
    }
  }
  const uniforms = new Map<string, Uniform>();
  for (const { name: reported, type, size } of program.activeUniforms()) {
    const base = reported.replace(/\[0\]$/, '');
    const name = userNames(base);
    const isArray = size > 1 || base !== reported;
    const locations = Array.from({ length: size }, (_, i) =>
      program.locate(isArray ? `${base}[${i}]` : base),
    );
    uniforms.set(name, new Uniform(name, type, locations, isArray ? lengths.get(name) || size : 0));
  }

  // Unit 0 is for `image`.
  let unit = 1;
  program.use();
  for (const { kind, isImage, locations } of uniforms.values()) {
    if (kind !== 'sampler' || isImage) continue;
    for (const location of locations) gpu.gl.uniform1i(location, unit++ % MAX_UNITS);
  }
  if (unit > MAX_UNITS) {
    program.dispose();
    const message = `Cannot use ${nameOf('fragment', text.fragment)}: it reads ${unit - 1} textures beside "image", past the limit of ${MAX_UNITS - 1}.`;
    throw new InkframeError('limit-exceeded', message);
  }
  return { program, uniforms, declared };
}
