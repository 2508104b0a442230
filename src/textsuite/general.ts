import { attempt, Failure, isNested, library, status } from './calls';
import { contexts } from './context-object';
import { ErrorCode } from './enums';
import { forAll } from './objects';

const VERSION = '0.1.0';

/** Must come before any other function. A second call does nothing. */
export function ltsInitialize(): ErrorCode {
  if (!library.initialized) {
    library.initialized = true;
    library.lastCode = ErrorCode.ErrNone;
    library.lastMessage = '';
  }
  return ErrorCode.ErrNone;
}

/** Inkframe's version. */
export function ltsGetVersion(): string | null {
  return attempt(null, () => VERSION);
}

/** The code of the last call that failed. Calls that succeed leave it as it is. */
export function ltsGetLastErrorCode(): ErrorCode {
  return library.lastCode;
}

/** Why the last call that failed did so. */
export function ltsGetLastErrorMsg(): string {
  return library.lastMessage;
}

/** Destroys every context. `ltsInitialize` starts afresh. */
export function ltsFinalize(): ErrorCode {
  return status(() => {
    if (isNested())
      throw new Failure(ErrorCode.ErrInvalidOperation, 'Cannot finalize from a callback.');
    try {
      forAll(contexts, (context) => context.discard());
    } finally {
      library.initialized = false;
    }
  });
}
