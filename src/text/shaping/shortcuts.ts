import { LruCache } from '../../core/lru-cache';
import type { OpenTypeFace } from '../font/opentype-face';
import type { SfntTables } from '../font/sfnt';
import { type AsciiRules, readAsciiRules } from './ascii-pairs';
import { activeLookups } from './layout-rules';
import { wordsAreIndependent } from './space-rules';

/** The ways around HarfBuzz that are exact for a font, a script and some features. */
export interface Shortcuts {
  /** Whether shaping a word at a time gives the same result as shaping the whole run. */
  readonly byWord: boolean;
  readonly ascii?: AsciiRules;
}

const MAX_STUDIES_PER_FILE = 64;

/** By tables, which all the variations of a font share. The rules of every variation are counted. */
const studies = new WeakMap<SfntTables, LruCache<string, Shortcuts>>();

/** Finds out from the font's rules which shortcuts are exact. Only `latin` text has use for ASCII. */
export function shortcutsOf(
  face: OpenTypeFace,
  script: string,
  enabled: readonly string[],
  latin: boolean,
): Shortcuts {
  let known = studies.get(face.tables);
  if (!known) studies.set(face.tables, (known = new LruCache(MAX_STUDIES_PER_FILE)));
  return known.obtain([script, latin, ...enabled].join(), () => {
    try {
      const lookups = activeLookups(face, script, enabled);
      const byWord = wordsAreIndependent(face, lookups);
      return { byWord, ascii: latin ? readAsciiRules(face, lookups) : undefined };
    } catch (error) {
      // HarfBuzz has its own way with a damaged table, and shaping whole runs is always right.
      if (!(error instanceof RangeError)) throw error;
      return { byWord: false };
    }
  });
}
