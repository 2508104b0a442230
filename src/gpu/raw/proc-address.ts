import type { Driver } from '../../../platform/gl/driver';
import { InkframeError, messageOf } from '../../core/errors';
import { checkString, invalid } from '../../core/validate';
import type { AnyCall } from './arguments';

/** GL's types in C, as the binding knows them. */
// prettier-ignore
const TYPES = new Map(Object.entries({
  void: 'void', GLboolean: 'bool', GLbyte: 'int8', GLubyte: 'uint8', GLshort: 'int16',
  GLushort: 'uint16', GLint: 'int32', GLsizei: 'int32', GLuint: 'uint32', GLenum: 'uint32',
  GLbitfield: 'uint32', GLint64: 'int64', GLuint64: 'uint64', GLintptr: 'intptr_t',
  GLsizeiptr: 'intptr_t', GLfloat: 'float', GLclampf: 'float', GLdouble: 'double',
  GLclampd: 'double', GLsync: 'void *',
}));

const MAX_PARAMETERS = 32;
const EXAMPLE = 'as in C, such as "void (GLuint, GLsizei, const void *)"';

/** The type of a declaration such as `const GLchar *name`. */
function typeOf(declaration: string, prototype: string): string {
  const words = declaration.match(/\w+|\*/g) ?? [];
  const stars = words.filter((word) => word === '*').length;
  const base = words.find((word) => word !== 'const') ?? '';
  if (stars > 0 && base === 'GLchar' && words[0] === 'const') return stars > 1 ? 'str *' : 'str';
  const type = stars > 0 ? 'void *' : TYPES.get(base);
  if (type) return type;
  throw invalid('The prototype of a GL function', EXAMPLE, prototype);
}

/** The address of a function, or with a prototype the function itself. Nothing guards its calls. */
export function bindProcedure(
  driver: Driver,
  name: string,
  prototype: string | undefined,
): AnyCall | bigint | null {
  if (!/^gl\w{1,200}$/.test(checkString('The name of a GL function', name))) {
    throw invalid('The name of a GL function', 'as in C, such as "glDispatchCompute"', name);
  }
  const address = driver.addressOf(name) as bigint | null;
  if (prototype === undefined) return address;
  const text = checkString('The prototype of a GL function', prototype).trim();
  const [, head, list] = /^([^()]+)\(([^()]*)\);?$/.exec(text) ?? [];
  const declarations = /^\s*(void)?\s*$/.test(list ?? '') ? [] : list.split(',');
  const parameters = declarations.map((one) => typeOf(one, prototype));
  if (!head || parameters.length > MAX_PARAMETERS || parameters.includes('void')) {
    throw invalid('The prototype of a GL function', EXAMPLE, prototype);
  }
  const result = typeOf(head, prototype);
  if (!address) return null;
  const call = driver.bind(address, result, parameters);
  return (...values) => {
    try {
      return call(...values);
    } catch (cause) {
      const message = `Cannot call ${name}: ${messageOf(cause)}.`;
      throw new InkframeError('invalid-argument', message, { cause });
    }
  };
}
