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

/** A node in a tree of the sequences of keys that have been seen. */
class Shape {
  /** The first of the shapes that have one more key. The rest are its siblings. */
  child: Shape | undefined;
  /** Whether an object with just these keys has had any warning that it is due. */
  judged = false;

  constructor(
    readonly key = '',
    readonly sibling?: Shape,
  ) {}

  after(key: string): Shape | undefined {
    let next = this.child;
    while (next !== undefined && next.key !== key) next = next.sibling;
    return next;
  }
}

const MAX_SHAPES = 512;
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
  #shapes = new Shape();
  #shapeCount = 0;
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
    // A game passes the same few sets of keys time after time. Following one through the tree takes
    // a comparison or two for each key, and no hashing or garbage.
    let shape: Shape | undefined = this.#shapes;
    for (const key in options) {
      shape = shape.after(key);
      if (shape === undefined) break;
    }
    if (shape === undefined || !shape.judged) this.#judge(options);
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
    this.#remember(options);
    if (this.#isData(options)) return;
    for (const key in options) if (!this.#known.has(key)) this.#report(key);
  }

  #remember(options: object | null): void {
    if (this.#shapeCount >= MAX_SHAPES) [this.#shapes, this.#shapeCount] = [new Shape(), 0];
    let shape = this.#shapes;
    for (const key in options) {
      let next = shape.after(key);
      if (!next) {
        if (this.#shapeCount++ >= MAX_SHAPES) return;
        next = shape.child = new Shape(key, shape.child);
      }
      shape = next;
    }
    shape.judged = true;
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
