import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InkframeError, messageOf } from '../core/errors';
import { checkString, invalid } from '../core/validate';
import { SAVE_OPTIONS, type SaveOptions } from './save-format';
import { SaveSlot } from './save-slot';

const EXTENSION = '.save.json';
/** Lower-case ASCII, because file systems disagree on which other names are the same. */
const SLOT_NAME = /^[a-z0-9][a-z0-9_-]{0,63}$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * A folder of saved games and settings. It is created by the first save.
 *
 * @example
 * const slot = app.saves.slot<{ level: number }>('progress');
 * const { level } = slot.load() ?? { level: 1 };
 * slot.save({ level: level + 1 });
 */
export class Saves {
  /** The absolute path of the folder. */
  readonly directory: string;

  constructor(directory: string) {
    this.directory = resolve(checkString('The save directory', directory));
  }

  /** The slot of this name, which has up to 64 lower-case letters, digits, `-` and `_`. */
  slot<T>(name: string, options: SaveOptions<T> = {}): SaveSlot<T> {
    SAVE_OPTIONS.check(options);
    const subject = "A save slot's name";
    if (!SLOT_NAME.test(checkString(subject, name))) {
      throw invalid(subject, '1 to 64 of a-z, 0-9, - and _, starting with a letter or digit', name);
    }
    if (WINDOWS_DEVICE.test(name))
      throw invalid(subject, 'one that Windows does not reserve', name);
    return new SaveSlot(join(this.directory, name + EXTENSION), options);
  }

  /** The names of the slots that hold a file, with `slot-2` before `slot-10`. */
  list(): string[] {
    try {
      return readdirSync(this.directory)
        .filter((file) => file.endsWith(EXTENSION))
        .map((file) => file.slice(0, -EXTENSION.length))
        .filter((name) => SLOT_NAME.test(name) && !WINDOWS_DEVICE.test(name))
        .sort(new Intl.Collator('en', { numeric: true }).compare);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw new InkframeError(
        'io',
        `Cannot list the saves in "${this.directory}": ${messageOf(cause)}`,
        { cause },
      );
    }
  }
}
