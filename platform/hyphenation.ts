/** Runs a language file of Hyphenopoly 6, which is its patterns and their engine as WebAssembly. */

interface Engine {
  readonly mem: { readonly buffer: ArrayBuffer };
  /** The fewest letters before and after a hyphen. */
  readonly lmi: { readonly value: number };
  readonly rmi: { readonly value: number };
  hyphenate(before: number, after: number, hyphen: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Partial<Engine> };
};

/** The engine's buffer holds no longer word. */
export const MAX_HYPHENATED_WORD = 61;
const SOFT_HYPHEN = 0xad;

/**
 * Gives the function that finds the offsets at which a word may be hyphenated, or `undefined` if the
 * bytes are no language file.
 */
export function openPatterns(bytes: Uint8Array): ((word: string) => number[]) | undefined {
  let exports: Partial<Engine>;
  try {
    ({ exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes)));
  } catch {
    return undefined;
  }
  const { mem, lmi, rmi, hyphenate } = exports;
  if (!mem || !lmi || !rmi || !hyphenate) return undefined;
  return (word) => {
    const breaks: number[] = [];
    if (word.length > MAX_HYPHENATED_WORD) return breaks;
    const units = new Uint16Array(mem.buffer);
    for (let i = 0; i < word.length; i++) units[i] = word.charCodeAt(i);
    units[word.length] = 0;
    // A word with a letter that the language lacks has a length of 0.
    const length = hyphenate(lmi.value, rmi.value, SOFT_HYPHEN);
    for (let i = 0; i < length; i++) if (units[i] === SOFT_HYPHEN) breaks.push(i - breaks.length);
    return breaks;
  };
}
