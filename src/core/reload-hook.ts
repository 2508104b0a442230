/** What hot reloading needs to hear of, from layers that cannot import it. */
export interface ReloadObserver {
  /** A file is about to be read. A change to a `'code'` one restarts the game. */
  watch(file: string, kind?: 'asset' | 'code'): void;
  /** Calls `read`, and remembers that its result came from `files` that way. */
  read<T extends object>(files: readonly (string | undefined)[], read: () => T): T;
  /** Something was made that may have to follow a file. */
  made(object: object, from?: object): void;
}

/** It has an observer only under `inkframe run --watch`. */
export const reloadHook: { observer: ReloadObserver | undefined } = { observer: undefined };

/** The result of `read`, which hot reloading calls again when one of `files` changes. */
export function rereadable<T extends object>(
  files: readonly (string | undefined)[],
  read: () => T,
): T {
  return reloadHook.observer ? reloadHook.observer.read(files, read) : read();
}
