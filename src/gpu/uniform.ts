import type { Gl } from '../../platform/gl/gl';
import { toRgba } from '../core/color';
import { invalid } from '../core/validate';
import { CubeMap } from './cube-map';
import { Texture } from './texture';

/** A number or flag; a vector, matrix or array, flat or nested; a CSS colour; or textures. */
export type UniformValue =
  | number
  | boolean
  | string
  | Texture
  | CubeMap
  | ArrayLike<number>
  | readonly (boolean | Texture | CubeMap | ArrayLike<number>)[];

type Kind = 'float' | 'int' | 'bool' | 'matrix' | 'sampler';

// prettier-ignore
const TYPES = new Map<number, [name: string, kind: Kind, components: number]>([
  [0x1406, ['float', 'float', 1]], [0x8b50, ['vec2', 'float', 2]],
  [0x8b51, ['vec3', 'float', 3]], [0x8b52, ['vec4', 'float', 4]],
  [0x1404, ['int', 'int', 1]], [0x8b53, ['ivec2', 'int', 2]],
  [0x8b54, ['ivec3', 'int', 3]], [0x8b55, ['ivec4', 'int', 4]],
  [0x8b56, ['bool', 'bool', 1]], [0x8b57, ['bvec2', 'bool', 2]],
  [0x8b58, ['bvec3', 'bool', 3]], [0x8b59, ['bvec4', 'bool', 4]],
  [0x8b5a, ['mat2', 'matrix', 4]], [0x8b5b, ['mat3', 'matrix', 9]],
  [0x8b5c, ['mat4', 'matrix', 16]], [0x8b5e, ['sampler2D', 'sampler', 1]],
  [0x8b60, ['samplerCube', 'sampler', 1]],
]);

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** A uniform of a linked program. It checks a value as it is set, and uploads it when it is needed. */
export class Uniform {
  readonly type: string;
  readonly kind: Kind;
  readonly textures: (Texture | CubeMap | undefined)[] = [];
  /** The value, flat. */
  readonly numbers: Float32Array | Int32Array;
  changed = false;
  private readonly components: number;
  /** Keeps a refused value from being half stored. */
  private readonly staged: Float64Array;

  /** There is a location for each element. `declared` counts those that the driver dropped, too. */
  constructor(
    readonly name: string,
    type: number,
    readonly locations: readonly number[],
    private readonly declared: number,
  ) {
    [this.type, this.kind, this.components] = TYPES.get(type) ?? ['sampler', 'sampler', 1];
    const length = Math.max(declared, locations.length) * this.components;
    const whole = this.kind === 'int' || this.kind === 'bool';
    this.numbers = whole ? new Int32Array(length) : new Float32Array(length);
    this.staged = new Float64Array(length);
  }

  /** Whether it is the sampler that a draw's own texture goes to, on unit 0. */
  get isImage(): boolean {
    return this.name === 'image' && this.type === 'sampler2D';
  }

  set(value: unknown): void {
    if (this.kind === 'sampler') return this.setTextures(value);
    const { components, staged, numbers } = this;
    let count = 0;
    if (typeof value === 'string' && (this.type === 'vec3' || this.type === 'vec4')) {
      const color = toRgba(value);
      while (count < components) count = this.stage(color[count], count, value);
    } else if (!isList(value)) count = this.stage(value, 0, value);
    else {
      for (let i = 0; i < value.length; i++) {
        const item = value[i];
        if (!isList(item)) count = this.stage(item, count, value);
        else if (item.length !== components) this.refuse(value);
        else for (let j = 0; j < components; j++) count = this.stage(item[j], count, value);
      }
    }
    if (count % components !== 0 || (count === 0 && this.declared === 0)) this.refuse(value);
    for (let i = 0; i < count; i++) {
      const before = numbers[i];
      numbers[i] = staged[i];
      if (numbers[i] !== before) this.changed = true;
    }
  }

  /** The program must be in use. */
  upload(gl: Gl): void {
    const { numbers: v, components: size, locations, kind } = this;
    this.changed = false;
    if (kind === 'matrix') {
      const values = v as Float32Array;
      if (size === 4) gl.uniformMatrix2fv(locations[0], false, values);
      else if (size === 9) gl.uniformMatrix3fv(locations[0], false, values);
      else gl.uniformMatrix4fv(locations[0], false, values);
      return;
    }
    const float = kind === 'float';
    for (let i = 0, at = 0; i < locations.length; i++, at += size) {
      const to = locations[i];
      if (size === 1) (float ? gl.uniform1f : gl.uniform1i)(to, v[at]);
      else if (size === 2) (float ? gl.uniform2f : gl.uniform2i)(to, v[at], v[at + 1]);
      else if (size === 3) (float ? gl.uniform3f : gl.uniform3i)(to, v[at], v[at + 1], v[at + 2]);
      else (float ? gl.uniform4f : gl.uniform4i)(to, v[at], v[at + 1], v[at + 2], v[at + 3]);
    }
  }

  private stage(item: unknown, at: number, whole: unknown): number {
    const { kind } = this;
    const fits =
      kind === 'bool'
        ? typeof item === 'boolean'
        : kind === 'int'
          ? Number.isInteger(item)
          : Number.isFinite(item);
    if (!fits || at === this.staged.length) this.refuse(whole);
    this.staged[at] = Number(item);
    return at + 1;
  }

  private setTextures(value: unknown): void {
    const count = Array.isArray(value) ? value.length : 1;
    if (count > this.numbers.length) this.refuse(value);
    for (let i = 0; i < count; i++) {
      const texture: unknown = Array.isArray(value) ? value[i] : value;
      const Expected = this.type === 'samplerCube' ? CubeMap : Texture;
      if (!(texture instanceof Expected)) this.refuse(value);
      if (texture instanceof Texture) texture.isUniform = true;
      this.textures[i] = texture;
    }
  }

  private refuse(value: unknown): never {
    const { kind, components, type, declared } = this;
    const sampler = type === 'samplerCube' ? 'CubeMap' : 'Texture';
    const noun = { sampler, bool: 'boolean', int: 'whole number' }[kind as string];
    const one = components === 1 ? `a ${noun ?? 'number'}` : `${components} ${noun ?? 'number'}s`;
    const expected = declared ? `up to ${this.numbers.length / components} times ${one}` : one;
    throw invalid(`Uniform "${this.name}" (${type}${declared ? '[]' : ''})`, expected, value);
  }
}
