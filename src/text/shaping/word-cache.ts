import { RECORD } from '../../../platform/fonts/harfbuzz';

/** The longest piece of text that is worth keeping. */
export const MAX_WORD = 96;

const SLOTS = 1 << 16;
const MAX_ENTRIES = SLOTS / 2;
const ARENA_WORDS = 1 << 21;
/** No word is kept that could fill a noticeable part of the arena. */
const MAX_GLYPHS = 1024;

/** An entry is these fields, then its characters, then its glyph records. */
const HASH = 0;
const OWNER = 1;
const LENGTH = 2;
const GLYPHS = 3;
const HEADER = 4;

/**
 * Shaped words in font units, for all fonts and sizes, in 8 MB at most. A lookup makes no string:
 * it hashes the characters where they lie. When the cache is full it starts again.
 */
class WordCache {
  readonly arena = new Int32Array(ARENA_WORDS);
  private readonly slots = new Int32Array(SLOTS);
  /** Address 0 marks an empty slot. */
  private top = 1;
  private entries = 0;

  /** The entry for `units[start..end)` as shaped by `owner`, or 0. */
  find(owner: number, hash: number, units: Uint16Array, start: number, end: number): number {
    const { arena, slots } = this;
    for (let slot = slotOf(hash); ; slot = (slot + 1) & (SLOTS - 1)) {
      const entry = slots[slot];
      if (entry === 0) return 0;
      if (arena[entry + HASH] !== hash || arena[entry + OWNER] !== owner) continue;
      if (arena[entry + LENGTH] !== end - start) continue;
      let i = start;
      for (let at = entry + HEADER; i < end && arena[at] === units[i]; at++) i++;
      if (i === end) return entry;
    }
  }

  glyphCount(entry: number): number {
    return this.arena[entry + GLYPHS];
  }

  /** Where in {@link arena} the entry's records start. */
  records(entry: number): number {
    return entry + HEADER + this.arena[entry + LENGTH];
  }

  add(owner: number, hash: number, word: Uint16Array, records: Int32Array): void {
    const glyphs = records.length / RECORD.size;
    if (glyphs > MAX_GLYPHS) return;
    const size = HEADER + word.length + records.length;
    if (this.entries >= MAX_ENTRIES || this.top + size > ARENA_WORDS) this.clear();
    const { arena, slots, top } = this;
    arena[top + HASH] = hash;
    arena[top + OWNER] = owner;
    arena[top + LENGTH] = word.length;
    arena[top + GLYPHS] = glyphs;
    arena.set(word, top + HEADER);
    arena.set(records, top + HEADER + word.length);
    let slot = slotOf(hash);
    while (slots[slot] !== 0) slot = (slot + 1) & (SLOTS - 1);
    slots[slot] = top;
    this.top += size;
    this.entries++;
  }

  clear(): void {
    this.slots.fill(0);
    this.top = 1;
    this.entries = 0;
  }
}

function slotOf(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> 16;
}

export const wordCache = new WordCache();
