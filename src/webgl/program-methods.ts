import { type ActiveVariable, GL } from '../../platform/gl/gl';
import { checkEnum, refusal } from '../gpu/raw/checks';
import { userNames } from '../gpu/shader-source';
import { type Bridge, type Methods, toInteger, toList, toText } from './bridge';
import { WebGLUniformLocation } from './handles';
import { driverNames, translateShader } from './shader-translation';

const STAGES = [GL.VERTEX_SHADER, GL.FRAGMENT_SHADER];
const FLOAT_PRECISIONS: number[] = [GL.LOW_FLOAT, GL.MEDIUM_FLOAT, GL.HIGH_FLOAT];
const PRECISIONS = [...FLOAT_PRECISIONS, GL.LOW_INT, GL.MEDIUM_INT, GL.HIGH_INT];
const SHADER_PARAMETERS = [GL.SHADER_TYPE, GL.COMPILE_STATUS, GL.DELETE_STATUS];

type Element = 'float' | 'int' | 'uint' | 'bool';

/** The types of uniforms, each with its number of values. Any other is a sampler. */
// prettier-ignore
const UNIFORM_TYPES = new Map<number, [Element, number]>([
  ...([
    ['float', [GL.FLOAT, GL.FLOAT_VEC2, GL.FLOAT_VEC3, GL.FLOAT_VEC4]],
    ['int', [GL.INT, GL.INT_VEC2, GL.INT_VEC3, GL.INT_VEC4]],
    ['uint', [GL.UNSIGNED_INT, GL.UNSIGNED_INT_VEC2, GL.UNSIGNED_INT_VEC3, GL.UNSIGNED_INT_VEC4]],
    ['bool', [GL.BOOL, GL.BOOL_VEC2, GL.BOOL_VEC3, GL.BOOL_VEC4]],
  ] as const).flatMap(([element, types]) =>
    types.map((type, i): [number, [Element, number]] => [type, [element, i + 1]])),
  [GL.FLOAT_MAT2, ['float', 4]], [GL.FLOAT_MAT3, ['float', 9]], [GL.FLOAT_MAT4, ['float', 16]],
  [GL.FLOAT_MAT2x3, ['float', 6]], [GL.FLOAT_MAT3x2, ['float', 6]],
  [GL.FLOAT_MAT2x4, ['float', 8]], [GL.FLOAT_MAT4x2, ['float', 8]],
  [GL.FLOAT_MAT3x4, ['float', 12]], [GL.FLOAT_MAT4x3, ['float', 12]],
]);

/** Shaders, programs and their variables, under the names that the user gave them. */
export function programMethods(bridge: Bridge): Methods {
  const { gl, session, handles, isDesktop } = bridge;
  const { Shader: shaders, Program: programs } = session.objects;
  const sources = new WeakMap<object, string>();
  const uniformNames = new WeakMap<object, string>();
  const shaderOf = (shader: unknown): number => handles.unwrap('Shader', shader);
  const programOf = (program: unknown): number => handles.unwrap('Program', program);

  /** Asks under each name that the variable may have, until the answer is not `none`. */
  function lookUp(name: string, none: number, ask: (name: string) => number): number {
    for (const candidate of driverNames(name)) {
      const answer = ask(candidate);
      if (answer !== none) return answer;
    }
    return none;
  }

  const describer = (
    call: 'getActiveAttrib' | 'getActiveUniform' | 'getTransformFeedbackVarying',
  ) => {
    return (program: unknown, index: unknown): ActiveVariable | null => {
      const variable = gl[call](programOf(program), toInteger(index));
      return variable && { ...variable, name: userNames(variable.name) };
    };
  };

  function typeOfUniform(program: number, name: string): [Element, number] {
    const base = (full: string): string => userNames(full).replace(/\[\d+\]$/, '');
    for (let i = gl.getProgramParameter(program, GL.ACTIVE_UNIFORMS); i-- > 0;) {
      const uniform = gl.getActiveUniform(program, i);
      const type = uniform && base(uniform.name) === base(name) && UNIFORM_TYPES.get(uniform.type);
      if (type) return type;
    }
    return ['int', 1];
  }

  function getUniform(object: unknown, location: object): unknown {
    const program = programOf(object);
    const at = WebGLUniformLocation.numberOf(location, programs.get(program));
    if (at < 0) throw refusal('read the uniform', 'its location is null');
    const [element, length] = typeOfUniform(program, uniformNames.get(location) as string);
    let values: ArrayLike<number | boolean>;
    if (element === 'float') gl.getUniformfv(program, at, (values = new Float32Array(length)));
    else if (element === 'uint') gl.getUniformuiv(program, at, (values = new Uint32Array(length)));
    else gl.getUniformiv(program, at, (values = new Int32Array(length)));
    if (element === 'bool') values = Array.from(values, Boolean);
    return length === 1 ? values[0] : values;
  }

  function getActiveUniformBlockParameter(object: unknown, block: unknown, what: unknown): unknown {
    const [program, index, name] = [programOf(object), toInteger(block), toInteger(what)];
    const ask = (parameter: number, length = 1): Int32Array => {
      const answer = new Int32Array(length);
      gl.getActiveUniformBlockiv(program, index, parameter, answer);
      return answer;
    };
    return bridge.answer(() => {
      if (name === GL.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES) {
        return Uint32Array.from(ask(name, ask(GL.UNIFORM_BLOCK_ACTIVE_UNIFORMS)[0]));
      }
      const isFlag =
        name === GL.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER ||
        name === GL.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER;
      return isFlag ? Boolean(ask(name)[0]) : ask(name)[0];
    });
  }

  return {
    createShader: (type: number) =>
      gl.createShader(checkEnum('The type of a shader', type, STAGES)),
    shaderSource(object: unknown, source: unknown): void {
      const shader = shaderOf(object);
      sources.set(shaders.infoOf(shader), toText(source));
      gl.shaderSource(shader, translateShader(toText(source), bridge));
    },
    getShaderSource: (shader: unknown) => sources.get(shaders.infoOf(shaderOf(shader))) ?? '',
    getShaderInfoLog: (shader: unknown) => userNames(gl.getShaderInfoLog(shaderOf(shader))),
    getShaderParameter(shader: unknown, name: unknown): unknown {
      const parameter = checkEnum('The parameter', toInteger(name), SHADER_PARAMETERS);
      return gl.getShaderParameter(shaderOf(shader), parameter);
    },
    getShaderPrecisionFormat(shaderType: unknown, precisionType: unknown): unknown {
      const stage = checkEnum('The type of a shader', toInteger(shaderType), STAGES);
      const type = checkEnum('The precision', toInteger(precisionType), PRECISIONS);
      if (!isDesktop) return gl.getShaderPrecisionFormat(stage, type);
      // Desktop GLSL has 32 bits for all.
      return FLOAT_PRECISIONS.includes(type)
        ? { rangeMin: 127, rangeMax: 127, precision: 23 }
        : { rangeMin: 31, rangeMax: 30, precision: 0 };
    },

    attachShader(program: number, shader: number): void {
      const { type } = shaders.infoOf(shader);
      if (gl.getAttachedShaders(program).some((other) => shaders.infoOf(other).type === type)) {
        throw refusal('attach the shader', 'the program has one of that type');
      }
      gl.attachShader(program, shader);
    },
    getAttachedShaders: (program: unknown) =>
      gl.getAttachedShaders(programOf(program)).map((shader) => handles.wrap('Shader', shader)),
    getProgramInfoLog: (program: unknown) => userNames(gl.getProgramInfoLog(programOf(program))),
    getProgramParameter: (program: unknown, name: unknown) =>
      bridge.answer(() => gl.getProgramParameter(programOf(program), toInteger(name))),

    bindAttribLocation(program: number, index: number, name: string): void {
      for (const candidate of driverNames(name)) gl.bindAttribLocation(program, index, candidate);
    },
    getAttribLocation: (program: number, name: string) =>
      lookUp(name, -1, (one) => gl.getAttribLocation(program, one)),
    getFragDataLocation: (program: number, name: string) =>
      lookUp(name, -1, (one) => gl.getFragDataLocation(program, one)),
    getActiveAttrib: describer('getActiveAttrib'),
    getTransformFeedbackVarying: describer('getTransformFeedbackVarying'),
    transformFeedbackVaryings: (program: unknown, names: unknown, mode: unknown) =>
      gl.transformFeedbackVaryings(programOf(program), toList(names).map(toText), toInteger(mode)),

    getActiveUniform: describer('getActiveUniform'),
    getUniformLocation(object: unknown, name: unknown): object | null {
      const program = programOf(object);
      const at = lookUp(toText(name), -1, (one) => gl.getUniformLocation(program, one));
      if (at < 0) return null;
      const location = new WebGLUniformLocation(programs.infoOf(program), at);
      uniformNames.set(location, toText(name));
      return location;
    },
    getUniform,
    getUniformIndices: (program: unknown, names: unknown) =>
      toList(names).map((name) =>
        lookUp(
          toText(name),
          GL.INVALID_INDEX,
          (one) => gl.getUniformIndices(programOf(program), [one])[0],
        ),
      ),
    getActiveUniforms: (program: unknown, indices: unknown, name: unknown) =>
      bridge.answer(() => {
        const list = toList(indices).map(toInteger);
        const answers = gl.getActiveUniformsiv(programOf(program), list, toInteger(name));
        return name === GL.UNIFORM_IS_ROW_MAJOR ? answers.map(Boolean) : answers;
      }),
    getActiveUniformBlockName: (program: unknown, index: unknown) =>
      gl.getActiveUniformBlockName(programOf(program), toInteger(index)),
    getActiveUniformBlockParameter,
  };
}
