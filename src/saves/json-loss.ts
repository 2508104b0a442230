import { MAX_JSON_BYTES, MAX_JSON_DEPTH } from '../core/json';
import { describeValue } from '../core/validate';

/** The envelope takes one level. */
const MAX_DEPTH = MAX_JSON_DEPTH - 1;
const PLAIN_KEY = /^[A-Za-z_$][\w$]{0,59}$/;
const SHOWN_STEPS = 16;

/** Why some data cannot be saved. */
export interface Loss {
  reason: string;
  pastLimit: boolean;
}

/** Finds the first value in `data` that would not come back from JSON as it went in. */
export function findJsonLoss(data: unknown): Loss | undefined {
  const steps: (string | number)[] = [];
  const ancestors = new Set<object>();
  // A lower bound on the text. It ends the walk early where shared objects multiply the size.
  let size = 0;

  function loss(reason: string, pastLimit = false): Loss {
    const path = steps
      .slice(0, SHOWN_STEPS)
      .map((step) =>
        typeof step === 'string' && PLAIN_KEY.test(step) ? `.${step}` : `[${describeValue(step)}]`,
      );
    return {
      reason: `data${path.join('')}${steps.length > SHOWN_STEPS ? '…' : ''} ${reason}`,
      pastLimit,
    };
  }

  function visit(value: unknown): Loss | undefined {
    size += 2 * steps.length + (typeof value === 'string' ? value.length : 4);
    if (size > MAX_JSON_BYTES)
      return loss(`takes the save past the limit of ${MAX_JSON_BYTES} bytes.`, true);
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
    if (Number.isFinite(value)) return undefined;
    if (typeof value !== 'object') {
      const shown = typeof value === 'bigint' ? 'a BigInt' : describeValue(value);
      return loss(`is ${shown}, which JSON cannot hold. Use a finite number, a string or null.`);
    }
    if (ancestors.has(value))
      return loss('refers to an object that contains it. Store an id instead.');
    if (steps.length >= MAX_DEPTH) return loss(`nests past the limit of ${MAX_DEPTH}.`, true);
    ancestors.add(value);
    const found = Array.isArray(value) ? visitArray(value) : visitObject(value);
    ancestors.delete(value);
    return found;
  }

  function visitMember(step: string | number, value: unknown): Loss | undefined {
    steps.push(step);
    const found = visit(value);
    steps.pop();
    return found;
  }

  function visitArray(array: unknown[]): Loss | undefined {
    for (let i = 0; i < array.length; i++) {
      const found = visitMember(i, array[i]);
      if (found) return found;
    }
    const named = Object.keys(array)[array.length];
    if (named === undefined) return undefined;
    return loss(
      `is an array with the property ${describeValue(named)}, which JSON drops. Use an object.`,
    );
  }

  function visitObject(object: object): Loss | undefined {
    const prototype: unknown = Object.getPrototypeOf(object);
    // Not a comparison with Object.prototype, of which each realm has its own.
    if (prototype && Object.getPrototypeOf(prototype)) {
      const kind = object.constructor?.name || 'a class';
      return loss(
        `is an instance of ${kind}, which JSON cannot restore. Use plain objects and arrays.`,
      );
    }
    if (
      Object.getOwnPropertySymbols(object).some((key) =>
        ({}).propertyIsEnumerable.call(object, key),
      )
    ) {
      return loss('has a symbol as a key, which JSON drops. Use a string.');
    }
    for (const [key, value] of Object.entries(object)) {
      // A property that is left out reads back as undefined, so nothing is lost.
      if (value === undefined) continue;
      size += key.length;
      const found = visitMember(key, value);
      if (found) return found;
    }
    return undefined;
  }

  return visit(data);
}
