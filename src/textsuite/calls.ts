import { type ErrorCode as EngineCode, InkframeError, messageOf } from '../core/errors';
import { invalid } from '../core/validate';
import { ErrorCode } from './enums';
import type { Out } from './structures';

/** A failure on its way to the edge of the API, where it becomes the last error. */
export class Failure extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

const CODES: Partial<Record<EngineCode, ErrorCode>> = {
  'invalid-argument': ErrorCode.ErrInvalidValue,
  'limit-exceeded': ErrorCode.ErrInvalidValue,
  'not-found': ErrorCode.ErrInvalidValue,
  'bad-data': ErrorCode.ErrInvalidValue,
  io: ErrorCode.ErrInvalidValue,
};

export const library = { initialized: false, lastCode: ErrorCode.ErrNone, lastMessage: '' };

/** The objects that calls under way have named. Those of the innermost start at `innermost`. */
const inUse: object[] = [];
let innermost = 0;
let depth = 0;

/** Marks an object as needed until the present call returns. */
export function use(object: object): void {
  inUse.push(object);
}

/** Whether the present call comes from a callback of another that needs the object. */
export function isBusy(object: object): boolean {
  const at = inUse.indexOf(object);
  return at >= 0 && at < innermost;
}

/** Whether the present call comes from a callback of another. */
export function isNested(): boolean {
  return depth > 1;
}

function codeOf(error: unknown): ErrorCode {
  if (error instanceof Failure) return error.code;
  if (error instanceof InkframeError) return CODES[error.code] ?? ErrorCode.ErrInvalidOperation;
  return ErrorCode.ErrUnknown;
}

/** Runs the body of an API function. What it throws becomes the last error, and the result `failed`. */
export function attempt<T, F>(failed: F, body: () => T): T | F {
  const outer = innermost;
  innermost = inUse.length;
  depth++;
  try {
    if (!library.initialized) {
      throw new Failure(
        ErrorCode.ErrNotInitialized,
        'The library is not initialized. Call ltsInitialize first.',
      );
    }
    return body();
  } catch (error) {
    library.lastCode = codeOf(error);
    library.lastMessage = messageOf(error);
    return failed;
  } finally {
    depth--;
    inUse.length = innermost;
    innermost = outer;
  }
}

/** For a function that returns an error code. */
export function status(body: () => unknown): ErrorCode {
  const succeeded = attempt(false, () => {
    body();
    return true;
  });
  return succeeded ? ErrorCode.ErrNone : library.lastCode;
}

/** For a function that answers through an out pointer. */
export function answer<T>(out: Out<T>, body: () => T): ErrorCode {
  return status(() => {
    const value = body();
    if (typeof out !== 'object' || out === null || !Reflect.set(out, 'value', value)) {
      throw invalid('An out pointer', 'an object whose value can be set', out);
    }
  });
}
