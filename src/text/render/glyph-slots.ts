import { Image } from '../../image/image';
import { paintBarField, paintField } from '../distance-field/field-painter';
import type { BarKind } from '../font/glyph-painter';
import type { Strike } from '../font/strike';
import type { TypesetText } from '../layout/typeset-text';
import { MAX_GLYPH_SIDE } from '../limits';
import { HIDDEN } from '../shaping/glyph-buffer';
import {
  BAR_LEFT,
  BAR_MIDDLE,
  BAR_RIGHT,
  barImages,
  type GlyphFormat,
  glyphImages,
} from './glyph-images';
import { ANY_SCALE, type RefCache, type SlotTable } from './ref-cache';

/** A smooth glyph has an image for each quarter of a pixel. */
export const PHASE_BITS = 2;
export const PHASES = 1 << PHASE_BITS;
/** From this size in device pixels, nobody can see a glyph move by less than a pixel. */
const UNPHASED_SIZE = 64;
/** Keys below the first glyph's belong to the bars and the background. */
const BAR_KEYS: Record<BarKind, number> = { underline: 0, strikeout: PHASES };
const BACKGROUND_KEY = PHASES - 1;
const FIRST_GLYPH = 2;
/** Longer than any effect reaches, so that the middle of a bar is free of its ends. */
const BAR_LENGTH_EMS = 2;

/** The key of a glyph's image in a slot table. */
export function keyOf(id: number, phase: number): number {
  return ((id + FIRST_GLYPH) << PHASE_BITS) | phase;
}

/** Whether a font's glyphs have an image for each phase. */
export function isPhased(font: Strike, scale: number): boolean {
  return font.pixelGrid === 0 && font.size * scale < UNPHASED_SIZE && !font.face.typeface.colored;
}

/** Finds the cache's slot for an image, which it paints if need be, and marks it as in use. */
export class GlyphSlots<Ref> {
  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly format: GlyphFormat,
    private readonly drawsFields: boolean,
  ) {}

  usesFields(font: Strike): boolean {
    if (!this.drawsFields || !font.style.distanceField) return false;
    return font.pixelGrid === 0 && !font.face.typeface.colored;
  }

  glyph(
    table: SlotTable,
    font: Strike,
    id: number,
    phase: number,
    text: string,
    cluster: number,
  ): number {
    const key = keyOf(id, phase);
    let slot = table.get(key);
    if (slot < 0) {
      const charCode = charCodeOf(font, id, text, cluster);
      const art = table.painter.paint(id, charCode, table.scale, phase / PHASES);
      slot = this.cache.add(table, key, glyphImages(art, this.format));
    }
    return this.use(slot);
  }

  field(table: SlotTable, font: Strike, id: number, text: string, cluster: number): number {
    const key = keyOf(id, 0);
    let slot = table.get(key);
    if (slot < 0) {
      const painted = paintField(table.painter, id, charCodeOf(font, id, text, cluster));
      slot = this.cache.addField(table, key, painted);
    }
    return this.use(slot);
  }

  bar(font: Strike, scale: number, kind: BarKind, part: number): number {
    const table = this.cache.tableFor(font.painter, scale);
    const key = BAR_KEYS[kind] + part;
    let slot = table.get(key);
    if (slot < 0) {
      const length = font.style.effects
        ? Math.min(2048, Math.ceil(font.size * scale * BAR_LENGTH_EMS) + 256)
        : 1;
      const art = font.painter.paintBar(kind, scale, length);
      slot = this.cache.add(table, key, barImages(art, length, part, this.format));
    }
    return this.use(slot);
  }

  /** A solid column from the top of a font's line to its bottom. */
  background(font: Strike, scale: number): number {
    const table = this.cache.tableFor(font.painter, scale);
    let slot = table.get(BACKGROUND_KEY);
    if (slot < 0) {
      const top = Math.round(font.ascent * scale);
      const height = Math.max(1, Math.min(MAX_GLYPH_SIDE, top + Math.round(font.descent * scale)));
      const image = new Image(1, height, { format: 'alpha8' });
      image.data.fill(255);
      const glyphId = font.face.typeface.glyphId(0x20);
      const measures = {
        scale,
        ascent: top,
        descent: height - top,
        advance: 1,
        origin: { x: 0, y: top },
      };
      const art = { ...measures, charCode: 0x20, glyphId, colored: false, image, layers: [] };
      slot = this.cache.add(table, BACKGROUND_KEY, glyphImages(art, this.format));
    }
    return this.use(slot);
  }

  /** −1 where the bar is drawn from ordinary images. */
  barField(font: Strike, kind: BarKind): number {
    if (!this.usesFields(font)) return -1;
    const { cache } = this;
    const table = cache.tableFor(font.painter, ANY_SCALE);
    let slot = table.get(BAR_KEYS[kind]);
    if (slot < 0) slot = cache.addField(table, BAR_KEYS[kind], paintBarField(font.painter, kind));
    return cache.slots[this.use(slot)].field === 'ordinary' ? -1 : slot;
  }

  /** Steps through every image that a text could need. Draws may evict between the steps. */
  *prepare({ layout, content }: TypesetText, scale: number): Generator<void> {
    const { cache } = this;
    const { ids, clusters, flags, fonts } = layout.glyphs;
    for (let i = 0; i < layout.lines.glyphStarts[layout.lines.count]; i++) {
      if (flags[i] & HIDDEN) continue;
      const font = layout.fonts.strikes[fonts[i]];
      if (this.usesFields(font)) {
        const table = cache.tableFor(font.painter, ANY_SCALE);
        const { field } = cache.slots[this.field(table, font, ids[i], content.text, clusters[i])];
        yield;
        if (field !== 'ordinary') continue;
      }
      for (let phase = 0; phase < (isPhased(font, scale) ? PHASES : 1); phase++) {
        const table = cache.tableFor(font.painter, scale);
        this.glyph(table, font, ids[i], phase, content.text, clusters[i]);
        yield;
      }
    }
    const [font] = content.fonts;
    for (const kind of ['underline', 'strikeout'] as const) {
      if (!font.style[kind] || this.barField(font, kind) >= 0) continue;
      for (const part of [BAR_LEFT, BAR_MIDDLE, BAR_RIGHT]) {
        this.bar(font, scale, kind, part);
        yield;
      }
    }
  }

  private use(slot: number): number {
    this.cache.lastUse[slot] = this.cache.draw;
    return slot;
  }
}

/** The character that a glyph shows: a mark rather than its base, a hyphen rather than a soft one. */
function charCodeOf(font: Strike, glyphId: number, text: string, cluster: number): number {
  const first = text.codePointAt(cluster) ?? 0xad;
  if (first !== 0xad && font.face.typeface.glyphId(first) === glyphId) return first;
  const nearby = Array.from(text.slice(cluster, cluster + 8), (c) => c.codePointAt(0) as number);
  const candidates = [...nearby, font.defaultCodePoint, 0x2d, 0x2026, 0x2e];
  return (
    candidates.find((c) => c !== 0xad && font.face.typeface.glyphId(c) === glyphId) ?? candidates[0]
  );
}
