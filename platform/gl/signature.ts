import { type CallName, SIGNATURES } from './signatures';

/** A parameter of a GL call. signatures.ts explains the types. */
export interface Parameter {
  readonly name: string;
  /** Without its `?`, `*` or brackets. */
  readonly type: string;
  readonly form: 'value' | 'optional' | 'array' | 'answer' | 'memory';
  /** Of an array: the values that it holds, or that each group does. 0 stands for 1 to 4. */
  readonly length: number;
  /** Whether an array holds any number of groups. */
  readonly repeats: boolean;
}

/** An entry of the table, taken apart. */
export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly result: string;
  /** Whether JavaScript passes what C does, apart from a `count`. */
  readonly isRegular: boolean;
}

function parseParameter(text: string): Parameter {
  const [, type, mark, length, repeats, name] = /^(\w+)(\?|\*|\[(\d*)(n?)\])? (\w+)$/.exec(
    text,
  ) as string[];
  let form: Parameter['form'] = mark ? 'array' : 'value';
  if (mark === '?') form = 'optional';
  if (mark === '*') form = type === 'void' || type === 'string' ? 'memory' : 'answer';
  return { name, type, form, length: Number(length ?? 0), repeats: Boolean(repeats) };
}

export function signatureOf(name: CallName): Signature {
  const [list, result = 'void'] = SIGNATURES[name].split(/ ?-> /);
  const parameters = list ? list.split(', ').map(parseParameter) : [];
  const isRegular = result !== 'void*' && parameters.every(({ form }) => form !== 'memory');
  return { parameters, result, isRegular };
}

/** The parameters that JavaScript passes to a regular call. */
export function passedParameters({ parameters }: Signature): Parameter[] {
  return parameters.filter(({ type }) => type !== 'count');
}

/** Whether a type of the table is a kind of GL object. */
export function isObjectType(type: string): boolean {
  return /^[A-Z]/.test(type) && type !== 'Location';
}
