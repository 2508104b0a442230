import { nearest, suggest } from './suggest';
import { describeValue } from './validate';
import { warnOnce } from './warn';

/** Every name of `T`, or of any member of it if it is a union. */
type NameOf<T> = T extends unknown ? Extract<keyof T, string> : never;

/** The names of an interface as an object, which the compiler refuses if one is missing or extra. */
export type NamesOf<T> = { readonly [Name in NameOf<T>]: true };

export type Class = abstract new (...args: never[]) => unknown;

/** What is remembered of a key that is no option. */
interface Stranger {
  /** Whether it looks like an attempt at an option, rather than like the user's data. */
  readonly resembles: boolean;
  /** Whether it is no more than a slip of the fingers away from an option. */
  readonly misspelt: boolean;
  reported: boolean;
}

const MAX_STRANGERS = 256;
/** Nearly every shorter name is one edit away from `x` or `y`. */
const MIN_COMPARED_LENGTH = 4;

/**
 * The names that one call's options may have. A check warns once of each other name, with the
 * nearest one and the user's line, and never throws. Check where the user's object enters, and
 * hand inner calls only the options that are theirs.
 *
 * An object is the user's own data, whose extra keys are no mistake, if it is an instance of a
 * class. So is one with some option, and with two or more keys that resemble none, if those
 * outnumber the keys that do.
 *
 * @example
 * const FADE_OPTIONS = new OptionNames<FadeOptions>('fade()', { seconds: true, color: true });
 * const WIPE_OPTIONS = new OptionNames<WipeOptions>('wipe()', { ...FADE_OPTIONS.names, from: true });
 * FADE_OPTIONS.check(options);
 */
export class OptionNames<T> {
  readonly #known: ReadonlySet<string>;
  readonly #strangers = new Map<string, Stranger>();
  /** The keys of the last object that was judged, in order. */
  readonly #judged: string[] = [];
  /** For each subclass, whether it means a key for itself. */
  readonly #claims = new WeakMap<Class, Map<string, boolean>>();

  constructor(
    /** The call as users write it, such as `g.text()` or `new Button()`. */
    readonly call: string,
    readonly names: NamesOf<T>,
    /** Sentences of advice, for wrong names that people expect from other libraries. */
    private readonly advice: Readonly<Record<string, string>> = {},
  ) {
    this.#known = new Set(Object.keys(names));
  }

  /** Checks the options of a function or a method. Whatever is not an object is let through. */
  check(options: unknown): void {
    if (typeof options !== 'object') return;
    // A loop passes the same keys time after time. Comparing those takes no look-up and no garbage.
    const judged = this.#judged;
    let count = 0;
    for (const key in options) {
      if (count === judged.length || key !== judged[count++]) return this.#judge(options);
    }
    if (count !== judged.length && count > 0) this.#judge(options);
  }

  /**
   * Checks the options of the constructor of `base`. A subclass may pass on wider options of its
   * own, so give `new.target` as `target`.
   */
  checkNew(options: unknown, target: Class, base: Class): void {
    if (target === base) return this.check(options);
    if (typeof options !== 'object' || !isPlain(options)) return;
    for (const key in options) {
      if (this.#known.has(key) || this.#isClaimed(key, target, base)) continue;
      if (this.#isData(options)) return;
      this.#report(key);
    }
  }

  /** A copy with only these options, to hand to an inner call. */
  pick(options: T): Partial<T> {
    const picked: Partial<T> = {};
    for (const name of this.#known as ReadonlySet<keyof T & string>) {
      if (options[name] !== undefined) picked[name] = options[name];
    }
    return picked;
  }

  #judge(options: object | null): void {
    if (!isPlain(options)) return;
    const judged = this.#judged;
    let count = 0;
    let unreported = false;
    for (const key in options) {
      if (count < MAX_STRANGERS) judged[count++] = key;
      unreported ||= !this.#known.has(key) && !this.#stranger(key).reported;
    }
    // Popping keeps the array's storage, which setting its length may give up.
    while (judged.length > count) judged.pop();
    if (!unreported || this.#isData(options)) return;
    for (const key in options) if (!this.#known.has(key)) this.#report(key);
  }

  #isData(options: object | null): boolean {
    let known = 0;
    let resembling = 0;
    let foreign = 0;
    for (const key in options) {
      if (this.#known.has(key)) known++;
      else if (this.#stranger(key).resembles) resembling++;
      else foreign++;
    }
    return known > 0 && foreign >= 2 && foreign > resembling;
  }

  /**
   * A subclass with no constructor takes no options of its own. One with a constructor may take any,
   * but a near miss such as `weight` for `height` counts only if the subclass reads it somewhere.
   */
  #isClaimed(key: string, target: Class, base: Class): boolean {
    let claims = this.#claims.get(target);
    if (!claims) this.#claims.set(target, (claims = new Map<string, boolean>()));
    let claimed = claims.get(key);
    if (claimed === undefined) {
      const source = sourceBetween(target, base);
      const isRead = (): boolean => source.match(/\.[\w$]+|[\w$]+\s*:?/g)?.some(reads) ?? false;
      const reads = (word: string): boolean => word === `.${key}` || word.trimEnd() === key;
      claimed = /\bconstructor\s*\(/.test(source) && (!this.#stranger(key).misspelt || isRead());
      if (claims.size >= MAX_STRANGERS) claims.clear();
      claims.set(key, claimed);
    }
    return claimed;
  }

  #stranger(key: string): Stranger {
    let stranger = this.#strangers.get(key);
    if (!stranger) {
      const known = [...this.#known];
      const misspelt = key.length >= MIN_COMPARED_LENGTH && nearest(key, known) !== undefined;
      const resembles = misspelt || Object.hasOwn(this.advice, key) || !!overlapping(key, known);
      if (this.#strangers.size >= MAX_STRANGERS) this.#strangers.clear();
      this.#strangers.set(key, (stranger = { resembles, misspelt, reported: false }));
    }
    return stranger;
  }

  #report(key: string): void {
    const stranger = this.#stranger(key);
    if (stranger.reported) return;
    stranger.reported = true;
    const known = [...this.#known];
    const near = nearest(key, known) ?? overlapping(key, known);
    const help = Object.hasOwn(this.advice, key) ? this.advice[key] : suggest(near ?? key, known);
    warnOnce(`${this.call} has no option ${describeValue(key)}, and ignores it. ${help}`);
  }
}

function isPlain(value: unknown): boolean {
  if (value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The second test admits the plain objects of another realm, such as a test runner's.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The option that holds `key` or is held by it, as `width` is by `lineWidth`. */
function overlapping(key: string, known: readonly string[]): string | undefined {
  const holds = (long: string, short: string): boolean =>
    short.length >= MIN_COMPARED_LENGTH && long.toLowerCase().includes(short.toLowerCase());
  return known.find((name) => holds(key, name) || holds(name, key));
}

/** The code of `target` and of its ancestors, up to but without `base`. */
function sourceBetween(target: Class, base: Class): string {
  let source = '';
  let type: unknown = target;
  for (; typeof type === 'function' && type !== base; type = Object.getPrototypeOf(type)) {
    source += Function.prototype.toString.call(type);
  }
  return source;
}
