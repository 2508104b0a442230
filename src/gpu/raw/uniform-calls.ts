import { GL } from '../../../platform/gl/gl';
import { signatureOf } from '../../../platform/gl/signature';
import { type CallName, SIGNATURES } from '../../../platform/gl/signatures';
import { invalid, pastLimit } from '../../core/validate';
import { askText, MAX_ANSWER_LENGTH, MAX_NAME_BYTES } from './answers';
import { arrayConverter } from './arguments';
import { checkCount } from './checks';
import { askVariable, checkNames } from './program-calls';
import type { Calls, Session } from './session';

/** Uniforms and their blocks. */
export function uniformCalls(session: Session): Calls {
  const { native, isDesktop } = session;
  const programs = session.objects.Program;

  /** How many elements a uniform has, from the one that a name such as `lights[2]` means. */
  function elementsFrom(program: number, name: string): number {
    const [, base = name, first = 0] = /^(.*)\[(\d+)\]$/.exec(name) ?? [];
    for (let i = session.ask(native.getProgramiv, program, GL.ACTIVE_UNIFORMS); i-- > 0;) {
      const uniform = askVariable(native.getActiveUniform, program, i);
      if (uniform?.name.replace(/\[0\]$/, '') === base) return uniform.size - Number(first);
    }
    return 1;
  }

  /** How many groups of values to send. ANGLE would write those past the uniform's end all the same. */
  function countFor(location: number, values: ArrayLike<number>, size: number): number {
    const count = values.length / size;
    if (count === 0) throw invalid('The values of a uniform', `numbers in groups of ${size}`, []);
    const { program } = session;
    if (count === 1 || !program) return count;
    let room = program.uniforms.get(location) ?? (isDesktop ? count : 1);
    if (typeof room === 'string') {
      program.uniforms.set(location, (room = elementsFrom(program.name, room)));
    }
    return Math.max(1, Math.min(count, room));
  }

  const arrays: Record<string, unknown> = {};
  for (const name of Object.keys(SIGNATURES) as CallName[]) {
    if (!/^uniform.*v$/.test(name)) continue;
    const set = native[name];
    const size = signatureOf(name).parameters.at(-1)?.length as number;
    arrays[name] = name.includes('Matrix')
      ? (location: number, transpose: boolean, values: Float32Array): void => {
          if (transpose && !isDesktop) throw invalid('transpose', 'false on GLES', transpose);
          set(location, countFor(location, values, size), transpose, values);
        }
      : (location: number, values: Float32Array): void => {
          set(location, countFor(location, values, size), values);
        };
  }

  const toIndices = arrayConverter('The indices', { type: 'uint', length: 1, repeats: true });

  function getActiveUniformsiv(program: number, list: ArrayLike<number>, name: number): number[] {
    const indices = toIndices(list);
    const answers = new Int32Array(indices.length);
    checkCount('The parameter', name);
    native.getActiveUniformsiv(programs.check(program), indices.length, indices, name, answers);
    return [...answers];
  }

  const nameAt = (query: 'getActiveUniformName' | 'getActiveUniformBlockName') => {
    return (program: number, index: number): string | null => {
      checkCount('The index', index);
      return askText(native[query], MAX_NAME_BYTES, programs.check(program), index) || null;
    };
  };

  return {
    ...arrays,
    getUniformLocation(program, name): number {
      const location = native.getUniformLocation(program, name);
      if (location >= 0) programs.infoOf(program).uniforms.set(location, name);
      return location;
    },
    getActiveUniform: (program, index) =>
      askVariable(native.getActiveUniform, programs.check(program), index),
    getActiveUniformName: nameAt('getActiveUniformName'),
    getActiveUniformBlockName: nameAt('getActiveUniformBlockName'),
    getActiveUniformsiv,
    uniformBlockBinding(program, index, binding): void {
      programs.infoOf(program).blocks = undefined;
      native.uniformBlockBinding(program, index, binding);
    },
    getUniformIndices(program, uniformNames): number[] {
      const names = checkNames(uniformNames);
      const indices = new Uint32Array(names.length).fill(GL.INVALID_INDEX);
      native.getUniformIndices(programs.check(program), names.length, names, indices);
      return [...indices];
    },
    getActiveUniformBlockiv(program, index, name, out): void {
      if (name === GL.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES) {
        const query = native.getActiveUniformBlockiv;
        const count = session.ask(query, program, index, GL.UNIFORM_BLOCK_ACTIVE_UNIFORMS);
        if (count > MAX_ANSWER_LENGTH) {
          throw pastLimit('The number of uniforms in a block', count, MAX_ANSWER_LENGTH);
        }
      }
      native.getActiveUniformBlockiv(program, index, name, out);
    },
  };
}
