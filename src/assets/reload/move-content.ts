import { isTypedArray } from 'node:util/types';
import { Texture } from '../../gpu/texture';
import { Font } from '../../text/api/font';

/** How a class reads a `#private` member, as it is written and as TypeScript compiles it. */
const PRIVATE_ACCESS = /\bthis\.#|__classPrivateField/;
const MOVABLE_KINDS = ['Object', 'Array', 'Map', 'Set'].map((kind) => `[object ${kind}]`);

/**
 * Gives `target` the properties and items of `source`, and returns an object that holds its former
 * ones. Returns `undefined`, having changed nothing, if some of the content is out of reach.
 */
export function moveContent(target: unknown, source: unknown): object | undefined {
  if (isTypedArray(target) && isTypedArray(source)) return swapBytes(target, source);
  if (!isMovable(target) || !isMovable(source)) return undefined;
  const prototype = Object.getPrototypeOf(target) as object | null;
  if (prototype !== Object.getPrototypeOf(source)) return undefined;
  if (target instanceof Texture) {
    target.replace((source as Texture).read());
    return source;
  }
  const former = Object.setPrototypeOf(emptyLike(target), prototype) as object;
  copy(target, former);
  copy(source, target);
  return former;
}

/** A typed array cannot change its length or its kind. */
function swapBytes(target: ArrayBufferView, source: ArrayBufferView): object | undefined {
  if (target.constructor !== source.constructor || target.byteLength !== source.byteLength)
    return undefined;
  const [held, next] = [target, source].map(
    ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  );
  const former = held.slice();
  held.set(next);
  next.set(former);
  return source;
}

function isMovable(value: unknown): value is object {
  if (!MOVABLE_KINDS.includes(Object.prototype.toString.call(value))) return false;
  // Laid-out text would not hear that a font has changed.
  if (!Object.isExtensible(value) || value instanceof Font) return false;
  for (let owner = value; (owner = Object.getPrototypeOf(owner));) {
    if (PRIVATE_ACCESS.test(String((owner as object).constructor))) return false;
  }
  return true;
}

function emptyLike(value: object): object {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return Array.isArray(value) ? [] : {};
}

function copy(from: object, to: object): void {
  for (const key of Reflect.ownKeys(to)) Reflect.deleteProperty(to, key);
  Object.defineProperties(to, Object.getOwnPropertyDescriptors(from));
  if (to instanceof Map || to instanceof Set) to.clear();
  if (to instanceof Map) for (const [key, item] of from as typeof to) to.set(key, item);
  if (to instanceof Set) for (const item of from as typeof to) to.add(item);
}
