import { GL, type Gl, type GlKind } from '../../../platform/gl/gl';
import { checkInteger, checkString, invalid } from '../../core/validate';
import { translate } from '../program';
import { checkCount, checkEnum, type GlObject, Objects, refusal } from './checks';

type Size = 1 | 2 | 3 | 4;
type VectorCalls = Record<
  `uniform${Size}${'f' | 'i'}v`,
  (location: number, values: ArrayLike<number>) => void
>;
type MatrixCall = (location: number, transpose: false, values: ArrayLike<number>) => void;

/** Shaders in GLSL ES 1.00, on either context, and uniforms that are set from arrays. */
export interface ProgramCalls extends Record<
  `uniform${1 | 2 | 3 | 4}${'f' | 'i'}v`,
  (location: number, values: ArrayLike<number>) => void
> {
  createShader(type: number): number;
  shaderSource(shader: number, source: string): void;
  compileShader(shader: number): void;
  getShaderInfoLog(shader: number): string;
  createProgram(): number;
  attachShader(program: number, shader: number): void;
  bindAttribLocation(program: number, index: number, name: string): void;
  linkProgram(program: number): void;
  getProgramInfoLog(program: number): string;
  getAttribLocation(program: number, name: string): number;
  getUniformLocation(program: number, name: string): number;
  getShaderParameter(shader: number, name: typeof GL.COMPILE_STATUS): boolean;
  getProgramParameter(program: number, name: typeof GL.LINK_STATUS): boolean;
  useProgram(program: GlObject): void;
  deleteShader(shader: GlObject): void;
  deleteProgram(program: GlObject): void;
  uniformMatrix2fv: (location: number, transpose: false, values: ArrayLike<number>) => void;
  uniformMatrix3fv: (location: number, transpose: false, values: ArrayLike<number>) => void;
  uniformMatrix4fv: (location: number, transpose: false, values: ArrayLike<number>) => void;
}

/** The names of a program's uniforms, by location. */
type Uniforms = Map<number, string>;

function checkValues(location: number, values: ArrayLike<number>, size: number): void {
  checkInteger('The location of a uniform', location, -1, 2 ** 31 - 1);
  const length = typeof values === 'object' ? values?.length : 0;
  let valid = length > 0 && length % size === 0;
  for (let i = 0; valid && i < length; i++) valid = typeof values[i] === 'number';
  if (!valid) throw invalid('The values of a uniform', `numbers in groups of ${size}`, values);
}

export function programCalls(gl: Gl, kind: GlKind): ProgramCalls {
  const shaders = new Objects<'vertex' | 'fragment'>('shader');
  const programs = new Objects<Uniforms>('program');
  let current = 0;
  let uniforms: Uniforms | undefined;

  /** GL does not promise that the elements of an array have consecutive locations. */
  function locateElement(location: number, index: number): number {
    const name = uniforms?.get(location);
    if (name === undefined) return -1;
    const [, array = name, first = 0] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
    return gl.getUniformLocation(current, `${array}[${Number(first) + index}]`);
  }

  // The GLES addon can set only one element at a time.
  const vectors = {} as VectorCalls;
  for (const size of [1, 2, 3, 4] as const) {
    for (const type of ['f', 'i'] as const) {
      const set: (location: number, ...values: number[]) => void = gl[`uniform${size}${type}`];
      const element = new Array<number>(size);
      vectors[`uniform${size}${type}v`] = (location, values): void => {
        checkValues(location, values, size);
        for (let at = 0; at < values.length; at += size) {
          for (let i = 0; i < size; i++) element[i] = values[at + i];
          set(at === 0 ? location : locateElement(location, at / size), ...element);
        }
      };
    }
  }

  function matrix(side: 2 | 3 | 4): MatrixCall {
    return (location, transpose, values) => {
      if (transpose) throw invalid('transpose', 'false, as in WebGL', transpose);
      checkValues(location, values, side * side);
      const floats = values instanceof Float32Array ? values : Float32Array.from(values);
      gl[`uniformMatrix${side}fv`](location, false, floats);
    };
  }

  return {
    ...vectors,
    uniformMatrix2fv: matrix(2),
    uniformMatrix3fv: matrix(3),
    uniformMatrix4fv: matrix(4),
    createShader(type): number {
      checkEnum('The type of a shader', type, [GL.VERTEX_SHADER, GL.FRAGMENT_SHADER]);
      return shaders.add(gl.createShader(type), type === GL.VERTEX_SHADER ? 'vertex' : 'fragment');
    },
    shaderSource(shader, source): void {
      const stage = shaders.infoOf(shader);
      const code = checkString('The source of a shader', source)
        .replace(/^\uFEFF/, '')
        .replace(/^[ \t]*#version 100\b/m, '');
      gl.shaderSource(shader, /^[ \t]*#version/m.test(code) ? code : translate(kind, stage, code));
    },
    compileShader: (shader) => gl.compileShader(shaders.check(shader)),
    getShaderParameter: (shader, name) =>
      Boolean(
        gl.getShaderParameter(
          shaders.check(shader),
          checkEnum('The parameter', name, [GL.COMPILE_STATUS]),
        ),
      ),
    getShaderInfoLog: (shader) => gl.getShaderInfoLog(shaders.check(shader)),
    deleteShader(shader): void {
      if (shader && shaders.delete(shader)) gl.deleteShader(shader);
    },
    createProgram: () => programs.add(gl.createProgram(), new Map()),
    attachShader: (program, shader) =>
      gl.attachShader(programs.check(program), shaders.check(shader)),
    bindAttribLocation: (program, index, name) =>
      gl.bindAttribLocation(
        programs.check(program),
        checkCount('The index of an attribute', index),
        checkString('The name of an attribute', name),
      ),
    linkProgram(program): void {
      programs.infoOf(program).clear();
      gl.linkProgram(program);
      // After the batch's turn, GL would refuse to make it current again.
      if (program === current && !gl.getProgramParameter(program, GL.LINK_STATUS))
        gl.useProgram((current = 0));
    },
    getProgramParameter: (program, name) =>
      Boolean(
        gl.getProgramParameter(
          programs.check(program),
          checkEnum('The parameter', name, [GL.LINK_STATUS]),
        ),
      ),
    getProgramInfoLog: (program) => gl.getProgramInfoLog(programs.check(program)),
    getAttribLocation: (program, name) =>
      gl.getAttribLocation(programs.check(program), checkString('The name of an attribute', name)),
    getUniformLocation(program, name): number {
      const names = programs.infoOf(program);
      const location = gl.getUniformLocation(program, checkString('The name of a uniform', name));
      if (location >= 0) names.set(location, name);
      return location;
    },
    useProgram(object): void {
      const program = programs.checkOrNone(object);
      if (program === current) return;
      if (program && !gl.getProgramParameter(program, GL.LINK_STATUS)) {
        throw refusal('use the program', 'it is not linked. See getProgramInfoLog');
      }
      gl.useProgram(program);
      if (current && !programs.has(current)) gl.deleteProgram(current);
      current = program;
      uniforms = programs.get(program);
    },
    deleteProgram(program): void {
      // A program lives on while it is in use, and the batch's turn must not end that.
      if (program && programs.delete(program) && program !== current) gl.deleteProgram(program);
    },
  };
}
