import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type ErrorCode, InkframeError, messageOf } from './errors';
import { checkString } from './validate';

const LFS_POINTER = 'version https://git-lfs';

/** The error for data that cannot be loaded. `what` is such as `font "ui.ttf"`. */
export function loadError(
  what: string,
  reason: string,
  code: ErrorCode = 'bad-data',
  cause?: unknown,
): InkframeError {
  return new InkframeError(code, `Cannot load ${what}: ${reason}`, cause ? { cause } : undefined);
}

/** Refuses the two things that stand in for a binary file by accident: nothing, and an LFS pointer. */
export function checkContent(what: string, bytes: Uint8Array): void {
  if (!(bytes instanceof Uint8Array)) {
    throw loadError(what, 'the data must be a Uint8Array or a Buffer.', 'invalid-argument');
  }
  if (bytes.length === 0) throw loadError(what, 'the file is empty. Replace it with a whole copy.');
  if (String.fromCharCode(...bytes.subarray(0, LFS_POINTER.length)) === LFS_POINTER) {
    throw loadError(what, 'the file is a Git LFS pointer. Run "git lfs pull".');
  }
}

/** Reads a regular file of at most `maxBytes`. `kind`, such as `font`, goes into error messages. */
export function readFile(kind: string, path: string, maxBytes: number): Buffer {
  const what = `${kind} "${checkString(`The path of the ${kind}`, path)}"`;
  try {
    const stats = statSync(path);
    // Reading a pipe or a device could block for ever.
    if (!stats.isFile()) throw loadError(what, 'it is not a file. Give the path of one.', 'io');
    if (stats.size > maxBytes) {
      const reason = `it has ${stats.size} bytes, past the limit of ${maxBytes}.`;
      throw loadError(what, reason, 'limit-exceeded');
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InkframeError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT' && code !== 'ENOTDIR')
      throw loadError(what, messageOf(error), 'io', error);
    throw loadError(what, `there is no file at ${resolve(path)}. Check the path.`, 'not-found');
  }
}

/** Writes a file. `kind`, such as `image`, goes into error messages. */
export function writeFile(kind: string, path: string, data: Uint8Array | string): void {
  checkString(`The path of the ${kind}`, path);
  try {
    writeFileSync(path, data);
  } catch (cause) {
    const missing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const reason = missing ? 'its folder does not exist. Create it first.' : messageOf(cause);
    throw new InkframeError('io', `Cannot save ${kind} "${path}": ${reason}`, { cause });
  }
}
