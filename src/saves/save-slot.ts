import { existsSync, rmSync } from 'node:fs';
import { InkframeError, messageOf } from '../core/errors';
import { readJsonFile } from '../core/json';
import { renameDurably, writeAtomically } from './atomic-write';
import { SaveFormat, type SaveOptions } from './save-format';

/** One save file, from `Saves.slot`. Every call is synchronous, and so is safe in `onShutdown`. */
export class SaveSlot<T> {
  /** The absolute path of the file. */
  readonly path: string;
  private readonly format: SaveFormat<T>;

  /** @internal */
  constructor(path: string, options: SaveOptions<T>) {
    this.path = path;
    this.format = new SaveFormat(`save "${path}"`, options);
  }

  /** Whether there is a file, readable or not. */
  get exists(): boolean {
    return existsSync(this.path);
  }

  /**
   * The saved data, migrated to the current version, or `undefined` if nothing was saved. Throws
   * `bad-data` for a damaged save and `unsupported` for a newer one, and never changes the file.
   */
  load(): T | undefined {
    try {
      return this.format.decode(readJsonFile('save', this.path));
    } catch (error) {
      if (error instanceof InkframeError && error.code === 'not-found') return undefined;
      throw error;
    }
  }

  /** Writes the data, atomically. Throws rather than replace a save that `load` cannot read. */
  save(data: T): void {
    const text = this.format.encode(data);
    try {
      this.load();
    } catch (cause) {
      const message = `Cannot replace a save that does not load. Mend it, or call setAside() or delete() first. ${messageOf(cause)}`;
      throw new InkframeError((cause as InkframeError).code, message, { cause });
    }
    this.change('write', () => writeAtomically(this.path, text));
  }

  /** Frees the slot, and keeps its file under another name. Returns that path, if there was a file. */
  setAside(): string | undefined {
    if (!this.exists) return undefined;
    let number = 1;
    while (existsSync(`${this.path}.kept-${number}`)) number++;
    const kept = `${this.path}.kept-${number}`;
    this.change('set aside', () => renameDurably(this.path, kept));
    return kept;
  }

  /** Deletes the save, if there is one. */
  delete(): void {
    this.change('delete', () => rmSync(this.path, { force: true }));
  }

  private change(verb: string, operation: () => void): void {
    try {
      operation();
    } catch (cause) {
      const message = `Cannot ${verb} save "${this.path}": ${messageOf(cause)}. Check the folder's permissions and free space.`;
      throw new InkframeError('io', message, { cause });
    }
  }
}
