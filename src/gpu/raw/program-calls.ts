import type { NativeCall } from '../../../platform/gl/driver';
import { type ActiveVariable, GL } from '../../../platform/gl/gl';
import { checkString, invalid } from '../../core/validate';
import { translate } from '../glsl';
import { ANSWERS, askText, MAX_ANSWER_LENGTH, MAX_NAME_BYTES } from './answers';
import { checkCount, invalidEnum, refusal } from './checks';
import { ProgramInfo } from './objects';
import type { Calls, Session } from './session';

/** How many locations an attribute of a matrix type takes. */
// prettier-ignore
const COLUMNS = new Map<number, number>([
  [GL.FLOAT_MAT2, 2], [GL.FLOAT_MAT2x3, 2], [GL.FLOAT_MAT2x4, 2],
  [GL.FLOAT_MAT3, 3], [GL.FLOAT_MAT3x2, 3], [GL.FLOAT_MAT3x4, 3],
  [GL.FLOAT_MAT4, 4], [GL.FLOAT_MAT4x2, 4], [GL.FLOAT_MAT4x3, 4],
]);

/** What a query of a program's variables says of one, or null if there is none at that index. */
export function askVariable(
  query: NativeCall,
  program: number,
  index: number,
): ActiveVariable | null {
  const name = Buffer.alloc(MAX_NAME_BYTES);
  const [length, size, type] = [0, 0, 0].map(() => new Int32Array(1));
  query(
    program,
    checkCount('The index of a variable', index),
    name.length,
    length,
    size,
    type,
    name,
  );
  return type[0]
    ? { name: name.toString('utf8', 0, length[0]), size: size[0], type: type[0] }
    : null;
}

/** Returns a copy of a list of names. */
export function checkNames(names: readonly string[]): string[] {
  if (!Array.isArray(names) || names.length > MAX_ANSWER_LENGTH) {
    throw invalid('The names', `an array of up to ${MAX_ANSWER_LENGTH} strings`, names);
  }
  return Array.from(names, (name: string) => checkString('A name', name));
}

/** A bit for each attribute that the current program reads. With no program, all count. */
export function attributesOf(session: Session): number {
  const { program, native } = session;
  if (!program) return -1;
  if (program.attributes !== undefined) return program.attributes;
  let bits = 0;
  for (let i = session.ask(native.getProgramiv, program.name, GL.ACTIVE_ATTRIBUTES); i-- > 0;) {
    const { name, size, type } = askVariable(native.getActiveAttrib, program.name, i)!;
    const location = native.getAttribLocation(program.name, name);
    if (location >= 0) bits |= (2 ** (size * (COLUMNS.get(type) ?? 1)) - 1) << location;
  }
  return (program.attributes = bits);
}

/** Shaders and programs. A source with no `#version`, or with 100, is translated. */
export function programCalls(session: Session): Calls {
  const { native, state, gpu } = session;
  const { Shader: shaders, Program: programs } = session.objects;
  const binding = state.track('changed', [0], (program) => native.useProgram(program));

  function isLinked(program: ProgramInfo): boolean {
    return (program.linked ??= !!session.ask(native.getProgramiv, program.name, GL.LINK_STATUS));
  }

  function release(shader: number): void {
    const info = shaders.infoOf(shader);
    if (--info.attachments === 0 && info.deleted) shaders.delete(shader);
  }

  function free(program: ProgramInfo): void {
    program.shaders.forEach(release);
    programs.delete(program.name);
    native.deleteProgram(program.name);
  }

  function useProgram(object: number): void {
    const previous = session.program;
    const program = programs.get(object);
    if (program === previous) return;
    if (session.feedback.status === 'active') {
      throw refusal('change the program', 'transform feedback is active');
    }
    if (program && !isLinked(program)) {
      throw refusal('use the program', 'it is not linked. See getProgramInfoLog');
    }
    native.useProgram(object);
    binding.note(object);
    session.program = program;
    if (previous?.deleted) free(previous);
  }

  return {
    createShader(type): number {
      let shader = 0;
      if (state.offers(() => (shader = native.createShader(type))) && shader) {
        return shaders.add(shader, { type, source: '', deleted: false, attachments: 0 });
      }
      throw invalidEnum('The type of a shader', 'a stage that this context has', type);
    },
    shaderSource(shader, source): void {
      const info = shaders.infoOf(shader);
      info.source = checkString('The source of a shader', source);
      let code = source.replace(/^\uFEFF/, '').replace(/^[ \t]*#version 100\b/m, '');
      if (!/^[ \t]*#version/m.test(code)) {
        if (info.type === GL.VERTEX_SHADER) code = translate(gpu.kind, 'vertex', code);
        if (info.type === GL.FRAGMENT_SHADER) code = translate(gpu.kind, 'fragment', code);
      }
      native.shaderSource(shader, 1, [code], null);
    },
    getShaderSource: (shader) => shaders.infoOf(shader).source,
    getTranslatedShaderSource(shader): string {
      const name = GL.TRANSLATED_SHADER_SOURCE_LENGTH_ANGLE;
      const length = session.ask(native.getShaderiv, shaders.check(shader), name);
      return askText(native.getTranslatedShaderSource, length, shader);
    },
    // No driver's format of binaries is known to be safe with any bytes, so GL's answer is given here.
    shaderBinary: () => state.raise(GL.INVALID_ENUM),
    getShaderInfoLog(shader): string {
      const length = session.ask(native.getShaderiv, shaders.check(shader), GL.INFO_LOG_LENGTH);
      return askText(native.getShaderInfoLog, length, shader);
    },
    getShaderPrecisionFormat(shaderType, precisionType) {
      const range = new Int32Array(2);
      const stage = checkCount('The type of a shader', shaderType);
      const type = checkCount('The type of precision', precisionType);
      const ask = (): unknown => native.getShaderPrecisionFormat(stage, type, range, ANSWERS.int);
      if (!state.accepts(ask)) return null;
      return { rangeMin: range[0], rangeMax: range[1], precision: ANSWERS.int[0] };
    },
    isShader: (shader: number) => shaders.has(shader),
    deleteShader(shader: number): void {
      const info = shaders.get(shader);
      if (!info || info.deleted) return;
      info.deleted = true;
      if (info.attachments === 0) shaders.delete(shader);
      native.deleteShader(shader);
    },

    createProgram(): number {
      const name = native.createProgram();
      return programs.add(name, new ProgramInfo(name));
    },
    attachShader(program, shader): void {
      if (!state.accepts(() => native.attachShader(program, shader))) return;
      programs.infoOf(program).shaders.add(shader);
      shaders.infoOf(shader).attachments++;
    },
    detachShader(program, shader): void {
      native.detachShader(program, shader);
      if (programs.infoOf(program).shaders.delete(shader)) release(shader);
    },
    getAttachedShaders: (program) => [...programs.infoOf(program).shaders],
    linkProgram(object): void {
      const program = programs.infoOf(object);
      if (program === session.program && session.feedback.status !== 'ended') {
        throw refusal('link the program', 'transform feedback is using it');
      }
      program.links++;
      program.uniforms.clear();
      program.linked = program.attributes = program.blocks = undefined;
      native.linkProgram(object);
      // After the batch's turn, GL would refuse to make it current again.
      if (program === session.program && !isLinked(program)) useProgram(0);
    },
    useProgram,
    getProgramInfoLog(program): string {
      const length = session.ask(native.getProgramiv, programs.check(program), GL.INFO_LOG_LENGTH);
      return askText(native.getProgramInfoLog, length, program);
    },
    getActiveAttrib: (program, index) =>
      askVariable(native.getActiveAttrib, programs.check(program), index),
    transformFeedbackVaryings(program, varyings, mode): void {
      const names = checkNames(varyings);
      checkCount('The buffer mode', mode);
      native.transformFeedbackVaryings(programs.check(program), names.length, names, mode);
    },
    getTransformFeedbackVarying: (program, index) =>
      askVariable(native.getTransformFeedbackVarying, programs.check(program), index),
    isProgram: (program: number) => programs.has(program),
    deleteProgram(object: number): void {
      const program = programs.get(object);
      if (!program) return;
      // A program lives on while it is in use, and the batch's turn must not end that.
      program.deleted = true;
      if (program !== session.program) free(program);
    },
  };
}
