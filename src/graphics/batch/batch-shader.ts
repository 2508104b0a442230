import { FIELD_VARYING, SHADE_FIELD, UNPACK_FIELD } from '../../gpu/field-shading';
import type { Gpu } from '../../gpu/gpu';
import { Program } from '../../gpu/program';
import {
  EXPAND_QUAD,
  EXPAND_ROUNDED,
  QUAD_ATTRIBUTES,
  QUAD_DECLARATIONS,
  ROUNDED_VARYING,
  SHADE_ROUNDED,
} from '../../gpu/quad-record';

/** The most textures in one draw call. Every GLES 2 device has this many units. */
export const MAX_TEXTURES = 8;

/** What the quads of a draw call need of its shader beside their textures, as bits. */
export enum Need {
  /** Some have no texture. */
  Plain = 1,
  Fields = 2,
  Rounded = 4,
  All = 7,
}

const varyings = (needs: number): string => `
varying vec4 tint;
varying vec3 source;
${needs & Need.Fields ? FIELD_VARYING : ''}
${needs & Need.Rounded ? ROUNDED_VARYING : ''}`;

const vertexSource = (needs: number): string => `${varyings(needs)}${QUAD_DECLARATIONS}
uniform vec2 screenSize;
uniform vec2 offset;

void main() {${EXPAND_QUAD}
  ${needs & Need.Fields ? UNPACK_FIELD : ''}
  ${needs & Need.Rounded ? EXPAND_ROUNDED : ''}
  tint = vec4(paint.rgb * paint.a, paint.a);
  gl_Position = vec4((place + offset) / screenSize * vec2(2.0, -2.0) + vec2(-1.0, sign(screenSize.y)), 0.0, 1.0);
}`;

function fragmentSource(textures: number, needs: number): string {
  const plain = needs & Need.Plain;
  const samplers = Array.from({ length: textures }, (_, unit) => `texture${unit}`);
  const choices = samplers.map((sampler) => `texture2D(${sampler}, source.xy)`);
  if (plain) choices.unshift('vec4(1.0)');
  const firstSlot = plain ? 0 : 1;
  // GLSL ES cannot index samplers by a varying, so the slot picks from a chain.
  const texel = choices.reduceRight(
    (rest, choice, index) => `source.z < ${firstSlot + index + 0.5} ? ${choice} : ${rest}`,
  );
  return `${varyings(needs)}
${samplers.map((sampler) => `uniform sampler2D ${sampler};`).join('\n')}

void main() {
  vec4 texel = ${texel};
  ${needs & Need.Fields ? SHADE_FIELD : ''}
  ${needs & Need.Rounded ? SHADE_ROUNDED : ''}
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

  /** Selects the variant for that many textures, and the bits of `Need`. A negative height flips. */
  use(
    textures: number,
    needs: number,
    screenWidth: number,
    screenHeight: number,
    offsetX = 0,
    offsetY = 0,
  ): void {
    const key = textures * (Need.All + 1) + needs;
    let variant = this.variants.get(key);
    if (!variant) this.variants.set(key, (variant = this.compile(textures, needs)));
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

  private compile(textures: number, needs: number): Variant {
    const shader = new Program(this.gpu, {
      name: 'batch',
      vertex: vertexSource(needs),
      fragment: fragmentSource(textures, needs),
      attributes: QUAD_ATTRIBUTES,
    });
    shader.use();
    for (let unit = 0; unit < textures; unit++) {
      this.gpu.gl.uniform1i(shader.locate(`texture${unit}`), unit);
    }
    const screenSize = shader.locate('screenSize');
    return { shader, screenSize, offset: shader.locate('offset'), width: 0, height: 0, x: 0, y: 0 };
  }
}
