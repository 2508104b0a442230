import { readdirSync, statSync } from 'node:fs';
import { LruCache } from './lru-cache';

/** The names in a folder, by their folded form. */
interface Listing {
  /** When the folder had last changed. NaN if a later change could get the same time. */
  changed: number;
  names: Map<string, string[]>;
}

const MAX_FOLDERS = 1024;
/** How coarsely file systems keep time, in milliseconds: most, and those with whole seconds. */
const FINE_TICK = 20;
const COARSE_TICK = 2000;

const listings = new LruCache<string, Listing>(MAX_FOLDERS);

/** A name or a path, without its letter case and its Unicode form. */
export function fold(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/**
 * The entries of `folder` that differ from `name` only in letter case or Unicode form. A folder is
 * read again only when it has changed, so finding all of its files takes linear time.
 */
export function entriesLike(folder: string, name: string): readonly string[] {
  try {
    const { mtimeMs, ctimeMs } = statSync(folder);
    const changed = Math.max(mtimeMs, ctimeMs);
    const listing = listings.obtain(folder, () => ({ changed: NaN, names: new Map() }));
    if (listing.changed !== changed) {
      const tick = changed % 1000 === 0 ? COARSE_TICK : FINE_TICK;
      const settled = Math.abs(Date.now() - changed) > tick;
      listing.names = namesIn(folder);
      listing.changed = settled ? changed : NaN;
    }
    return listing.names.get(fold(name)) ?? [];
  } catch {
    return [];
  }
}

function namesIn(folder: string): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const entry of readdirSync(folder)) {
    const folded = fold(entry);
    names.set(folded, [...(names.get(folded) ?? []), entry]);
  }
  return names;
}
