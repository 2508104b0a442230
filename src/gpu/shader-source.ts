import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { readTextFile } from '../core/text-file';
import { invalid, pastLimit } from '../core/validate';
import { withoutComments } from './glsl';

/** The stages of a shader: GLSL for `createShader`, or paths for `loadShader`. */
export interface ShaderSources {
  /** Without it the shader is a 2D one, and `fragment` defines `effect` in place of `main`. */
  vertex?: string;
  fragment: string;
}

/** One stage as the user wrote it. */
export interface StageText {
  code: string;
  file?: string;
}

const STAGES = new OptionNames<ShaderSources>('A shader', { vertex: true, fragment: true });

export interface ShaderText {
  vertex?: StageText;
  fragment: StageText;
}

export const MAX_SHADER_LENGTH = 1 << 20;

/** Desktop GLSL has taken these names, which are free in GLSL ES 1.00. */
const DESKTOP_WORDS =
  /\b(texture|textureSize|sample|smooth|layout|centroid|filter|common|active|partition|noise[1-4]|round|trunc|inverse|transpose|determinant|sinh|cosh|tanh)\b/g;
const RENAMED = /inkUser_/g;

function mapStages(sources: ShaderSources, read: (value: string) => StageText): ShaderText {
  STAGES.check(sources);
  const { vertex, fragment } = sources ?? {};
  if (typeof fragment !== 'string' || !(vertex === undefined || typeof vertex === 'string')) {
    throw invalid('A shader', '{ fragment } or { vertex, fragment }, as strings', sources);
  }
  return { vertex: vertex === undefined ? undefined : read(vertex), fragment: read(fragment) };
}

export function shaderFromStrings(sources: ShaderSources): ShaderText {
  return mapStages(sources, (code) => ({ code }));
}

export function shaderFromFiles(paths: ShaderSources): ShaderText {
  return mapStages(paths, (file) => ({
    file,
    code: readTextFile('shader', file, MAX_SHADER_LENGTH),
  }));
}

export function nameOf(stage: string, { file }: StageText): string {
  return file === undefined ? `the ${stage} shader` : `${stage} shader "${file}"`;
}

/** Takes out what only some drivers accept, and keeps the line numbers. */
export function portableCode(stage: string, text: StageText): string {
  const { length } = text.code;
  if (length > MAX_SHADER_LENGTH)
    throw pastLimit(`The length of ${nameOf(stage, text)}`, length, MAX_SHADER_LENGTH);
  const code = withoutComments(text.code)
    .replace(/[^\S\n]|\u200b/g, ' ')
    .replace(/^ *# *version +100 *$/m, '');
  const refused = /[^\n -~]|# *version.*/.exec(code);
  if (refused) {
    const line = code.slice(0, refused.index).split('\n').length;
    const cause = `${JSON.stringify(refused[0])} is not part of GLSL ES 1.00`;
    throw compileError(stage, text, `0:${line}: ${cause}`);
  }
  return code.replace(DESKTOP_WORDS, 'inkUser_$1');
}

/** Undoes the renaming of {@link portableCode}. */
export function userNames(text: string): string {
  return text.replace(RENAMED, '');
}

/** Drivers give a place as `0:12(3):`, `ERROR: 0:12:` or `0(12) :`. */
export function compileError(stage: string, text: StageText, log: string): InkframeError {
  const messages = userNames(log).replace(/\0/g, '').trim().split('\n');
  const first = messages.find((message) => !/\bwarning\b/i.test(message)) ?? messages[0];
  const found = /^(?:ERROR: )?\d+[:(](\d+)\)?(?:\(\d+\))? ?: (?:error: )?(.*)/.exec(first);
  const lines = text.code.trimEnd().split(/\r\n?|\n/);
  // An unclosed brace is noticed only in the code that follows the user's.
  const line = found && Math.min(Math.max(1, Number(found[1])), lines.length);
  const detail = line
    ? `, line ${line}: ${found[2]}\n  ${line} | ${lines[line - 1]
        .trim()
        .slice(0, 160)
        .replace(/\p{Cc}/gu, ' ')}`
    : `: ${first}`;
  return new InkframeError('shader', `Cannot compile ${nameOf(stage, text)}${detail}`);
}
