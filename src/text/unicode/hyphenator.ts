import { openPatterns } from '../../../platform/hyphenation';
import { loadError, readFile } from '../../core/files';
import { checkString } from '../../core/validate';

const MAX_BYTES = 16 * 1024 * 1024;
/** Browsers leave shorter words whole too. */
const MIN_WORD = 5;

/** Knows where the words of one language may be hyphenated. */
export class Hyphenator {
  readonly #findBreaks: (word: string) => number[];

  private constructor(findBreaks: (word: string) => number[]) {
    this.#findBreaks = findBreaks;
  }

  /**
   * Loads a language from the `hyphenopoly` package, which the game installs. A packed game ships
   * only the files that it names through `require.resolve`.
   *
   * @example
   * const hyphenation = Hyphenator.fromFile(require.resolve('hyphenopoly/patterns/de.wasm'));
   * g.text('Donaudampfschifffahrt', 20, 20, { width: 120, hyphenation });
   */
  static fromFile(path: string): Hyphenator {
    const findBreaks = openPatterns(readFile('hyphenation patterns', path, MAX_BYTES));
    if (findBreaks) return new Hyphenator(findBreaks);
    const reason =
      'it is no language file of Hyphenopoly 6, such as "hyphenopoly/patterns/de.wasm".';
    throw loadError(`hyphenation patterns "${path}"`, reason, 'bad-data');
  }

  /** The UTF-16 offsets at which a word may be hyphenated. A word of under 5 or over 61 letters has none. */
  breaksIn(word: string): number[] {
    return checkString('The word', word).length < MIN_WORD ? [] : this.#findBreaks(word);
  }
}
