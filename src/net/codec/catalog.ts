import { createHash } from 'node:crypto';
import { InkframeError } from '../../core/errors';
import { checkChoice, checkInteger } from '../../core/validate';
import { HOST_PEER, type PeerId } from '../transport';
import { type ByteReader, type ByteWriter, malformed } from './bytes';
import { field, type Field, type Fields } from './field';

/** One kind of event. */
export interface EventType<F extends Fields = Fields> {
  readonly fields: F;
  /** Who may send it. Every receiver enforces this. Default `'anyone'`. */
  readonly from?: 'anyone' | 'host';
}

/** A game's kinds of event, by name. */
export type EventTypes = Readonly<Record<string, EventType>>;

const MAX_TYPES = 1024;

/** Numbers a game's event types or factories, the same way on every machine, and codes their data. */
export class Catalog {
  private readonly names: string[];
  private readonly codecs: Field<unknown>[];

  constructor(
    private readonly noun: 'event' | 'factory',
    private readonly types: EventTypes,
  ) {
    this.names = Object.keys(types).sort();
    checkInteger(`The number of ${noun} types`, this.names.length, 0, MAX_TYPES);
    this.codecs = this.names.map((name) => {
      checkChoice(`"from" of the ${noun} "${name}"`, types[name]?.from ?? 'anyone', [
        'anyone',
        'host',
      ]);
      return field.object(types[name]?.fields);
    });
  }

  /** A short line for each type, which is equal only where the definitions are. */
  describe(): string[] {
    return this.names.map((name, index) => {
      const definition = `${this.types[name].from ?? 'anyone'} ${this.codecs[index].signature}`;
      const hash = createHash('sha256').update(definition).digest('base64').slice(0, 8);
      return `${hash}${this.noun} "${name}"`;
    });
  }

  write(out: ByteWriter, name: string, data: unknown, sender: PeerId): void {
    const index = this.names.indexOf(name);
    if (index < 0) checkChoice(`The ${this.noun} type`, name, this.names);
    if (!this.allows(name, sender)) {
      throw new InkframeError('invalid-state', `Only the host may use the ${this.noun} "${name}".`);
    }
    this.codecs[index].write(out.uint(index), data, name);
  }

  /** Reads the rest of `input`. */
  read(input: ByteReader, sender: PeerId): { type: string; data: unknown } {
    const index = input.uint();
    if (index >= this.names.length) throw malformed(`there is no ${this.noun} number ${index}`);
    const type = this.names[index];
    if (!this.allows(type, sender)) throw malformed(`only the host may use "${type}"`);
    const data = this.codecs[index].read(input);
    input.end();
    return { type, data };
  }

  private allows(name: string, sender: PeerId): boolean {
    return this.types[name].from !== 'host' || sender === HOST_PEER;
  }
}

/** The names of the types that two results of `describe` disagree on. */
export function differences(ours: readonly string[], theirs: readonly string[]): string[] {
  const [a, b] = [new Set(ours), new Set(theirs)];
  const odd = [...ours, ...theirs].filter((line) => !a.has(line) || !b.has(line));
  return [...new Set(odd.map((line) => line.slice(8)))];
}
