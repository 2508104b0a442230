import { InkframeError, messageOf } from '../core/errors';
import { loadError } from '../core/files';
import { JsonReader, MAX_JSON_BYTES } from '../core/json';
import { OptionNames } from '../core/option-names';
import { checkFunction, checkInteger, invalid } from '../core/validate';
import { findJsonLoss } from './json-loss';

/** The version of the envelope, which the key `inkframeSave` holds. */
const FORMAT_VERSION = 1;

/** Describes a game's saved data. */
export interface SaveOptions<T> {
  /** The version of the data. Raise it, and add a migration, when its shape changes. Default: 1. */
  version?: number;
  /** `migrations[n]` turns data of version n into n + 1. Give its parameter the old type. */
  migrations?: Readonly<Record<number, (old: never) => unknown>>;
  /** Returns the data, typed, or throws. It sees what is loaded (once migrated) and what is saved. */
  validate?: (data: unknown) => T;
}

/** @internal */
export const SAVE_OPTIONS = new OptionNames<SaveOptions<unknown>>('saves.slot()', {
  version: true,
  migrations: true,
  validate: true,
});

/** Turns a game's data into the text of a save, and back. `what` is such as `save "a.save.json"`. */
export class SaveFormat<T> {
  private readonly version: number;
  private readonly migrations: Readonly<Record<number, (old: never) => unknown>>;
  private readonly validate: (data: unknown) => T;

  constructor(
    private readonly what: string,
    options: SaveOptions<T>,
  ) {
    const { version = 1, migrations = {}, validate = (data): T => data as T } = options;
    this.version = checkInteger("A save's version", version, 1);
    for (const [from, migrate] of Object.entries(migrations)) {
      checkFunction(`Migration ${from}`, migrate);
      if (Number(from) >= 1 && Number(from) < version) continue;
      throw invalid(
        "A migration's key",
        `the version that it starts from, below ${version}`,
        Number(from),
      );
    }
    checkFunction("A save's validate", validate);
    this.migrations = migrations;
    this.validate = validate;
  }

  encode(data: T): string {
    const loss = findJsonLoss(data);
    if (loss) throw this.refusal(loss.reason, loss.pastLimit);
    try {
      this.validate(data);
    } catch (cause) {
      throw this.refusal(`its data is not valid: ${messageOf(cause)}`, false, cause);
    }
    const text = `${JSON.stringify({ inkframeSave: FORMAT_VERSION, version: this.version, data }, null, 2)}\n`;
    const bytes = Buffer.byteLength(text);
    if (bytes <= MAX_JSON_BYTES) return text;
    throw this.refusal(`it has ${bytes} bytes, past the limit of ${MAX_JSON_BYTES}.`, true);
  }

  decode(json: unknown): T {
    const envelope = new JsonReader(this.what, json);
    const format = envelope.get('inkframeSave');
    if (format.integer(1) > FORMAT_VERSION) {
      throw format.error(
        `is ${format.integer()}, a format newer than this program's. Update the program.`,
        'unsupported',
      );
    }
    const version = envelope.version(this.version);
    const data = envelope.object(['inkframeSave', 'version', 'data']).get('data');
    if (data.value === undefined) throw data.error('is missing.');
    // A typed 1e999 parses as Infinity, which could never be saved again.
    const loss = findJsonLoss(data.value);
    if (loss) throw loadError(this.what, loss.reason);
    const migrated = this.migrate(data.value, version);
    try {
      return this.validate(migrated);
    } catch (cause) {
      throw loadError(this.what, `its data is not valid: ${messageOf(cause)}`, 'bad-data', cause);
    }
  }

  private migrate(data: unknown, from: number): unknown {
    for (let version = from; version < this.version; version++) {
      const step = `migration from version ${version} to ${version + 1}`;
      const migrate = this.migrations[version];
      if (!migrate) throw loadError(this.what, `the game has no ${step}.`, 'unsupported');
      try {
        data = migrate(data as never);
      } catch (cause) {
        throw loadError(this.what, `the ${step} failed: ${messageOf(cause)}`, 'bad-data', cause);
      }
      if (data === undefined || data instanceof Promise) {
        throw loadError(
          this.what,
          `the ${step} must return the new data, synchronously.`,
          'invalid-argument',
        );
      }
    }
    return data;
  }

  private refusal(reason: string, pastLimit: boolean, cause?: unknown): InkframeError {
    const code = pastLimit ? 'limit-exceeded' : 'invalid-argument';
    return new InkframeError(
      code,
      `Cannot write ${this.what}: ${reason}`,
      cause ? { cause } : undefined,
    );
  }
}
