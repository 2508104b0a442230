import { printable } from './printable';

/** What went wrong, for programs to branch on. Codes are stable; messages may improve. */
export type ErrorCode =
  /** An argument or option has the wrong type or is out of range. */
  | 'invalid-argument'
  /** The call is not allowed at this moment. */
  | 'invalid-state'
  /** The object was used after `dispose()`. */
  | 'disposed'
  /** A size, count or depth is past a documented limit. */
  | 'limit-exceeded'
  /** A file, or something asked for by name, does not exist. */
  | 'not-found'
  /** The operating system refused to read or write. */
  | 'io'
  /** Data is damaged, or is not in the expected format. */
  | 'bad-data'
  /** The input is valid, but this build or machine cannot handle it. */
  | 'unsupported'
  /** A native part is not installed yet. */
  | 'setup-required'
  /** There is no window system to open a window on. */
  | 'no-display'
  /** No usable OpenGL or OpenGL ES context could be made. */
  | 'no-gl'
  /** A shader did not compile or link. */
  | 'shader';

/** The one error type of Inkframe. Its message names the thing, the cause and the remedy. */
export class InkframeError extends Error {
  override readonly name = 'InkframeError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    // A message may quote a path or a file's text, and often ends up in a terminal.
    super(printable(String(message)), options);
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
