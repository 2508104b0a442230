import { randomBytes } from 'node:crypto';
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

const TEMPORARY = /^\..+\.[0-9a-f]{16}\.tmp$/;
/** Long enough that no other running copy of the game can still be writing the file. */
const STALE_MILLISECONDS = 60 * 60 * 1000;
const RENAME_ATTEMPTS = 10;
const RETRY_MILLISECONDS = 20;

/** Replaces a file so that a crash at any moment leaves the old one or the new one, whole. */
export function writeAtomically(path: string, text: string): void {
  const folder = dirname(path);
  makeFolder(folder);
  removeStaleFiles(folder);
  const temporary = join(folder, `.${basename(path)}.${randomBytes(8).toString('hex')}.tmp`);
  const file = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(file, text);
      // Without this, the new name can reach the disk before the bytes do.
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameDurably(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Renames a file within its folder, and flushes the new name to disk. */
export function renameDurably(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      renameSync(from, to);
      return syncFolder(dirname(to));
    } catch (error) {
      // On Windows, virus scanners and indexers hold fresh files open for a moment.
      const held = ['EPERM', 'EACCES', 'EBUSY'].includes(
        (error as NodeJS.ErrnoException).code ?? '',
      );
      if (process.platform !== 'win32' || !held || attempt === RENAME_ATTEMPTS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

function makeFolder(folder: string): void {
  const first = mkdirSync(folder, { recursive: true });
  if (first === undefined) return;
  for (let made = folder; made.length >= first.length; made = dirname(made))
    syncFolder(dirname(made));
}

function syncFolder(folder: string): void {
  let handle: number | undefined;
  try {
    handle = openSync(folder, 'r');
    fsyncSync(handle);
  } catch (error) {
    // Windows and some network file systems cannot flush a folder. Only a failing disk matters.
    if ((error as NodeJS.ErrnoException).code === 'EIO') throw error;
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** Clears away what killed writers left. */
function removeStaleFiles(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      if (TEMPORARY.test(name) && Date.now() - statSync(path).mtimeMs > STALE_MILLISECONDS)
        rmSync(path);
    }
  } catch {
    // Tidying must never cost a save.
  }
}
