import { InkframeError } from '../core/errors';
import { suggest } from '../core/suggest';
import { invalid } from '../core/validate';
import { whiteCubeOf } from './cube-map';
import type { Gpu } from './gpu';
import type { Program } from './program';
import { GpuResource } from './resource';
import { linkShader, type ShaderProgram } from './shader-program';
import type { ShaderText } from './shader-source';
import { Texture, whiteOf } from './texture';
import type { Uniform, UniformValue } from './uniform';

/**
 * A program for the GPU, in GLSL ES 1.00. One source runs on both kinds of context.
 *
 * @example
 * const fade = g.createShader({
 *   fragment: `uniform float amount;
 *     vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return color * texel(uv) * amount; }`,
 * });
 * g.shader = fade.set({ amount: 0.5 });
 */
export class Shader extends GpuResource {
  /** @internal Whether it has no vertex source. */
  readonly is2d: boolean;
  /** @internal What it was compiled from. */
  text: ShaderText;
  private linked: ShaderProgram;
  private uniforms: Uniform[];
  private readonly pair = new Float32Array(2);

  /** @internal */
  constructor(gpu: Gpu, text: ShaderText) {
    super(gpu);
    this.text = text;
    this.is2d = !text.vertex;
    this.linked = linkShader(gpu, text);
    this.uniforms = [...this.linked.uniforms.values()];
  }

  /** @internal */
  get program(): Program {
    return this.linked.program;
  }

  /** Whether the source declares this uniform. */
  has(name: string): boolean {
    const { uniforms, declared } = this.linked;
    if (uniforms.has(name) || declared.has(name)) return true;
    return name.includes('.') && declared.has(name.split(/[.[]/, 1)[0]);
  }

  /** Sets uniforms, which keep their values. Earlier draws keep the old ones. */
  set(values: Readonly<Record<string, UniformValue>>): this {
    this.checkUsable('the shader');
    if (typeof values !== 'object') throw invalid('The uniforms', '{ name: value }', values);
    this.finishDraws();
    for (const name in values) {
      const uniform = this.linked.uniforms.get(name);
      if (uniform) uniform.set(values[name]);
      else if (!this.has(name)) {
        const hint = suggest(name, [...this.linked.declared]);
        throw new InkframeError('not-found', `The shader has no uniform "${name}". ${hint}`);
      }
    }
    return this;
  }

  /** @internal Swaps the source, and keeps the uniforms that still fit. An error changes nothing. */
  replace(text: ShaderText): void {
    this.checkUsable('the shader');
    if (!text.vertex !== this.is2d) {
      throw new InkframeError('invalid-argument', 'A shader cannot gain or lose its vertex stage.');
    }
    this.finishDraws();
    const linked = linkShader(this.gpu, text);
    for (const old of this.uniforms) {
      const uniform = linked.uniforms.get(old.name);
      if (uniform?.type !== old.type) continue;
      uniform.numbers.set(old.numbers.subarray(0, uniform.numbers.length));
      uniform.textures.push(...old.textures);
      uniform.changed = true;
    }
    this.program.dispose();
    this.text = text;
    this.linked = linked;
    this.uniforms = [...linked.uniforms.values()];
  }

  /** @internal Readies it for a draw on the current target, whose logical size is given. */
  bind(
    image: Texture | undefined,
    transform: Float32Array,
    size: Float32Array,
    tint: Float32Array,
  ): void {
    this.checkUsable('the shader');
    const { gpu, pair } = this;
    const { uniforms } = this.linked;
    const own = uniforms.get('image')?.textures[0];
    image ??= own instanceof Texture ? own : whiteOf(gpu);
    pair[0] = 1 / image.width;
    pair[1] = 1 / image.height;
    if (this.is2d) uniforms.get('texelSize')?.set(pair);
    uniforms.get('screenTransform')?.set(transform);
    uniforms.get('inkSize')?.set(size);
    uniforms.get('inkMeshTint')?.set(tint);
    uniforms.get('inkFlip')?.set(gpu.target.texture ? -1 : 1);
    const white = whiteOf(gpu);
    const { gl } = gpu;
    this.program.use();
    let unit = 1;
    for (const uniform of this.uniforms) {
      if (uniform.kind !== 'sampler') {
        if (uniform.changed) uniform.upload(gl);
      } else if (!uniform.isImage) {
        for (let i = 0; i < uniform.locations.length; i++) {
          const texture =
            uniform.textures[i] ?? (uniform.type === 'samplerCube' ? whiteCubeOf(gpu) : white);
          if (texture instanceof Texture) texture.checkDrawable();
          texture.bind(unit++);
        }
      }
    }
    image.checkDrawable();
    image.bind(0);
  }

  /** @internal */
  protected free(): void {
    this.finishDraws();
    this.program.dispose();
  }

  private finishDraws(): void {
    const { pending } = this.gpu;
    if (pending?.shader === this) pending.flush();
  }
}
