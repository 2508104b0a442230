import { FIELD_VARYING, SHADE_FIELD, UNPACK_FIELD } from '../../gpu/field-shading';
import type { Gpu } from '../../gpu/gpu';
import { Program } from '../../gpu/program';
import type { VertexAttribute } from '../../gpu/vertex-layout';

/** The most textures in one draw call. Every GLES 2 device has this many units. */
export const MAX_TEXTURES = 8;

/** Positions are in device pixels, colours have straight alpha, and slot 0 means no texture. */
export const VERTEX_LAYOUT: readonly VertexAttribute[] = [
  { name: 'position', size: 2, type: 'float32' },
  { name: 'uv', size: 2, type: 'float32' },
  { name: 'color', size: 4, type: 'unorm8' },
  { name: 'slot', size: 1, type: 'float32' },
];

const VARYINGS = `
varying vec4 tint;
varying vec3 source;`;

const vertexSource = (fields: boolean): string => `${VARYINGS}
${fields ? FIELD_VARYING : ''}
attribute vec2 position;
attribute vec2 uv;
attribute vec4 color;
attribute float slot;
uniform vec2 screenSize;
uniform vec2 offset;

void main() {
  tint = vec4(color.rgb * color.a, color.a);
  source = vec3(uv, slot);${fields ? UNPACK_FIELD : ''}
  gl_Position = vec4((position + offset) / screenSize * vec2(2.0, -2.0) + vec2(-1.0, sign(screenSize.y)), 0.0, 1.0);
}`;

function fragmentSource(textures: number, plain: boolean, fields: boolean): string {
  const samplers = Array.from({ length: textures }, (_, unit) => `texture${unit}`);
  const choices = samplers.map((sampler) => `texture2D(${sampler}, source.xy)`);
  if (plain) choices.unshift('vec4(1.0)');
  const firstSlot = plain ? 0 : 1;
  // GLSL ES cannot index samplers by a varying, so the slot picks from a chain.
  const texel = choices.reduceRight(
    (rest, choice, index) => `source.z < ${firstSlot + index + 0.5} ? ${choice} : ${rest}`,
  );
  return `${VARYINGS}
${fields ? FIELD_VARYING : ''}
${samplers.map((sampler) => `uniform sampler2D ${sampler};`).join('\n')}

void main() {
  vec4 texel = ${texel};${fields ? SHADE_FIELD : ''}
  gl_FragColor = tint * texel;
}`;
}

interface Variant {
  shader: Program;
  screenSize: number;
  offset: number;
  /** What the uniforms hold. */
  width: number;
  height: number;
  x: number;
  y: number;
}

/**
 * The batch's shader, compiled on demand for each mix of textures. A software driver pays for every
 * sampler at every pixel, so a draw call gets no more of them than it uses.
 */
export class BatchShader {
  private readonly variants = new Map<number, Variant>();

  constructor(private readonly gpu: Gpu) {}

  /** Selects the variant for that many textures, with or without untextured quads and fields. A negative height flips. */
  use(
    textures: number,
    plain: boolean,
    fields: boolean,
    screenWidth: number,
    screenHeight: number,
    offsetX = 0,
    offsetY = 0,
  ): void {
    const key = textures * 4 + (fields ? 2 : 0) + (plain ? 1 : 0);
    let variant = this.variants.get(key);
    if (!variant) this.variants.set(key, (variant = this.compile(textures, plain, fields)));
    variant.shader.use();
    if (screenWidth !== variant.width || screenHeight !== variant.height) {
      this.gpu.gl.uniform2f(variant.screenSize, screenWidth, screenHeight);
      variant.width = screenWidth;
      variant.height = screenHeight;
    }
    if (offsetX !== variant.x || offsetY !== variant.y) {
      this.gpu.gl.uniform2f(variant.offset, offsetX, offsetY);
      variant.x = offsetX;
      variant.y = offsetY;
    }
  }

  private compile(textures: number, plain: boolean, fields: boolean): Variant {
    const shader = new Program(this.gpu, {
      name: 'batch',
      vertex: vertexSource(fields),
      fragment: fragmentSource(textures, plain, fields),
      attributes: VERTEX_LAYOUT.map(({ name }) => name),
    });
    shader.use();
    for (let unit = 0; unit < textures; unit++) {
      this.gpu.gl.uniform1i(shader.locate(`texture${unit}`), unit);
    }
    const screenSize = shader.locate('screenSize');
    return { shader, screenSize, offset: shader.locate('offset'), width: 0, height: 0, x: 0, y: 0 };
  }
}
