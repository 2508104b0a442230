// Turns the table of signatures into the TypeScript interfaces that users and their editors see.
import {
  isObjectType,
  type Parameter,
  passedParameters,
  signatureOf,
} from '../../platform/gl/signature';
import { type CallName, SIGNATURES } from '../../platform/gl/signatures';
import { WEBGL_1_CALLS, WEBGL_2_CALLS } from '../../src/webgl/call-names';

const HEADING =
  '// `npm run gl-types` writes this file from platform/gl/signatures.ts. Do not edit it.';

const ANSWER_ARRAYS: Record<string, string> = {
  ubyte: 'Uint8Array',
  int: 'Int32Array',
  uint: 'Uint32Array',
  float: 'Float32Array',
  double: 'Float64Array',
  int64: 'BigInt64Array',
  uint64: 'BigUint64Array',
};

const SCALARS: Record<string, string> = { void: 'void', bool: 'boolean', string: 'string' };

function rawType({ type, form }: Parameter): string {
  if (form === 'array') return 'ArrayLike<number>';
  if (form === 'answer') return ANSWER_ARRAYS[type];
  if (isObjectType(type)) return form === 'optional' ? 'number | null' : 'number';
  if (type === 'pixels') return 'ArrayBufferView | ArrayBuffer | number | null';
  if (type === 'bool') return 'boolean | 0 | 1';
  return type === 'uint64' ? 'number | bigint' : (SCALARS[type] ?? 'number');
}

function rawMethod(name: CallName): string {
  const signature = signatureOf(name);
  const parameters = passedParameters(signature).map((one) => `${one.name}: ${rawType(one)}`);
  return `${name}(${parameters.join(', ')}): ${SCALARS[signature.result] ?? 'number'};`;
}

function webGlType({ type, form, name }: Parameter): string {
  if (form === 'array') return 'ArrayLike<number>';
  if (type === 'Location' || form === 'optional') return 'object | null';
  if (isObjectType(type)) return 'object';
  return name === 'param' && type === 'int' ? 'number | boolean' : (SCALARS[type] ?? 'number');
}

function webGlMethod(name: CallName): string {
  const signature = signatureOf(name);
  const parameters = passedParameters(signature).map((one) => `${one.name}: ${webGlType(one)}`);
  if (/^(uniform|clearBuffer).*v$/.test(name)) parameters.push('start?: number', 'length?: number');
  const { result } = signature;
  const type = isObjectType(result) ? 'object' : (SCALARS[result] ?? 'number');
  return `${name}(${parameters.join(', ')}): ${type};`;
}

/** The text of each file of types, unformatted, by its path in the project. */
export function callTypes(): Record<string, string> {
  const regular = (Object.keys(SIGNATURES) as CallName[]).filter((n) => signatureOf(n).isRegular);
  return {
    'platform/gl/calls.ts': `${HEADING}

/** The calls of \`gl\` whose parameters are as in C, but for the lengths of arrays. */
export interface GlCalls {
${regular.sort().map(rawMethod).join('\n')}
}`,
    'src/webgl/calls.ts': `${HEADING}

/** The calls of WebGL 1 whose parameters are as in OpenGL. */
export interface WebGlCalls {
${WEBGL_1_CALLS.map(webGlMethod).join('\n')}
}

/** Those that WebGL 2 adds. */
export interface WebGl2Calls {
${WEBGL_2_CALLS.map(webGlMethod).join('\n')}
}`,
  };
}
