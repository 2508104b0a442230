import type { Rgba } from '../../core/color';
import { nextCapacity, resized } from '../../core/typed-arrays';
import type { Field, FieldImage, NoField } from '../distance-field/field-painter';
import type { GlyphPainter } from '../font/glyph-painter';
import type { CustomRenderer } from './custom-renderer';
import type { GlyphImage } from './glyph-images';

/** The kind of a slot whose glyph is one image, drawn in the text's colour. */
export const SINGLE = 0;
/** The kind of a slot whose glyph has no ink, such as a space. */
export const BLANK = 1;
/** The kind of a slot whose glyph has several images or its own colour: see its {@link Slot}. */
export const LAYERED = 2;

/** The scale of a table of distance fields, which serve every scale. */
export const ANY_SCALE = 0;

/** A full cache drops to this part of its limits, so that it does not sort for every new glyph. */
const LOW_WATER = 0.75;
export const PAGE_BITS = 9;

/** One image of a glyph. The images of one glyph are linked through `next`. */
export interface Slot {
  readonly index: number;
  readonly pass: number;
  readonly color: Rgba | undefined;
  readonly next: Slot | undefined;
  /** Only in a table of distance fields. */
  field: Field | NoField | undefined;
}

interface Entry {
  readonly table: SlotTable;
  readonly key: number;
  readonly head: Slot;
  readonly pixels: number;
}

/** The slots of one font at one scale, by a key that is made of glyph id and phase. */
export class SlotTable {
  readonly entries = new Set<Entry>();
  /** A page holds each slot's index plus one, so that 0 means no slot. */
  readonly pages: (Int32Array | undefined)[] = [];

  constructor(
    readonly painter: GlyphPainter,
    readonly scale: number,
  ) {}

  /** The first slot of a glyph, or −1. */
  get(key: number): number {
    const page = this.pages[key >> PAGE_BITS];
    return page === undefined ? -1 : page[key & ((1 << PAGE_BITS) - 1)] - 1;
  }

  set(key: number, slot: number): void {
    const page = (this.pages[key >> PAGE_BITS] ??= new Int32Array(1 << PAGE_BITS));
    page[key & ((1 << PAGE_BITS) - 1)] = slot + 1;
  }
}

/** A renderer's refs: each is made once, kept while there is room, and freed once. */
export class RefCache<Ref> {
  readonly refs: Ref[] = [];
  readonly slots: Slot[] = [];
  kinds = new Uint8Array(0);
  /** For the first slot of a glyph, the number of the last draw that used it. */
  lastUse = new Float64Array(0);
  draw = 0;
  private readonly tables = new Map<GlyphPainter, Map<number, SlotTable>>();
  private lastTable: SlotTable | undefined;
  private readonly freeSlots: number[] = [];
  private doomed: Ref[] = [];
  private readonly doomedPainters = new Set<GlyphPainter>();
  private pixels = 0;
  private grew = false;
  private drawing = false;

  constructor(
    private readonly callbacks: CustomRenderer<Ref>,
    private readonly maxImages: number,
    private readonly maxPixels: number,
  ) {}

  beginDraw(): void {
    this.draw++;
    this.drawing = true;
  }

  /** Frees what was evicted or disposed during the draw, since no ref may be freed within one. */
  endDraw(): void {
    this.drawing = false;
    if (this.grew && this.isOver(1)) this.evict();
    this.grew = false;
    this.collect();
  }

  tableFor(painter: GlyphPainter, scale: number): SlotTable {
    const last = this.lastTable;
    if (last?.painter === painter && last.scale === scale) return last;
    let byScale = this.tables.get(painter);
    if (!byScale) {
      this.tables.set(painter, (byScale = new Map<number, SlotTable>()));
      painter.holders.add(this.forget);
    }
    let table = byScale.get(scale);
    if (!table) byScale.set(scale, (table = new SlotTable(painter, scale)));
    return (this.lastTable = table);
  }

  /** Makes refs for a glyph's images, and returns its first slot. */
  add(table: SlotTable, key: number, images: readonly GlyphImage[]): number {
    const pixels = images.reduce((sum, { image }) => sum + image.width * image.height, 0);
    const refs: Ref[] = [];
    try {
      for (const { char, image } of images) refs.push(this.callbacks.createRef(char, image));
    } catch (error) {
      this.doomed.push(...refs);
      throw error;
    }
    let head: Slot | undefined;
    for (const [i, { pass, color }] of images.entries()) {
      head = this.occupy(pass, color, head, head || pass !== 0 || color ? LAYERED : SINGLE);
      this.refs[head.index] = refs[i];
    }
    head ??= this.occupy(0, undefined, undefined, BLANK);
    table.set(key, head.index);
    table.entries.add({ table, key, head, pixels });
    this.pixels += pixels;
    this.grew = true;
    return head.index;
  }

  /** Makes the ref of a distance field, or notes that a glyph has none, and returns its slot. */
  addField(table: SlotTable, key: number, painted: FieldImage | NoField): number {
    const none = typeof painted === 'string';
    const slot = this.add(table, key, none ? [] : [{ ...painted, pass: 0, color: undefined }]);
    this.slots[slot].field = none ? painted : painted.field;
    return slot;
  }

  /** Frees every ref, after the draw if one is under way. */
  clear(): void {
    for (const painter of this.tables.keys()) this.doomedPainters.add(painter);
    if (!this.drawing) this.collect();
  }

  private readonly forget = (painter: GlyphPainter): void => {
    this.doomedPainters.add(painter);
    if (!this.drawing) this.collect();
  };

  private occupy(
    pass: number,
    color: Rgba | undefined,
    next: Slot | undefined,
    kind: number,
  ): Slot {
    const index = this.freeSlots.pop() ?? this.slots.length;
    if (index === this.kinds.length) {
      this.kinds = resized(this.kinds, nextCapacity(index, index + 1));
      this.lastUse = resized(this.lastUse, this.kinds.length);
    }
    this.kinds[index] = kind;
    this.refs[index] = undefined as Ref;
    return (this.slots[index] = { index, pass, color, next, field: undefined });
  }

  private isOver(share: number): boolean {
    const images = this.slots.length - this.freeSlots.length;
    return images > this.maxImages * share || this.pixels > this.maxPixels * share;
  }

  /** Drops what was drawn longest ago, but never what the last draw needed. */
  private evict(): void {
    const { lastUse } = this;
    const tables = [...this.tables.values()].flatMap((byScale) => [...byScale.values()]);
    const entries = tables.flatMap((table) => [...table.entries]);
    entries.sort((a, b) => lastUse[a.head.index] - lastUse[b.head.index]);
    for (const entry of entries) {
      if (!this.isOver(LOW_WATER) || lastUse[entry.head.index] === this.draw) break;
      this.remove(entry);
    }
    for (const table of tables) if (table.entries.size === 0) this.removeTable(table);
  }

  private remove(entry: Entry): void {
    for (let slot: Slot | undefined = entry.head; slot; slot = slot.next) {
      if (this.kinds[slot.index] !== BLANK) this.doomed.push(this.refs[slot.index]);
      this.refs[slot.index] = undefined as Ref;
      this.freeSlots.push(slot.index);
    }
    entry.table.set(entry.key, -1);
    entry.table.entries.delete(entry);
    this.pixels -= entry.pixels;
  }

  private removeTable({ painter, scale, entries }: SlotTable): void {
    for (const entry of entries) this.remove(entry);
    const byScale = this.tables.get(painter);
    byScale?.delete(scale);
    if (byScale?.size === 0) {
      this.tables.delete(painter);
      painter.holders.delete(this.forget);
    }
    this.lastTable = undefined;
  }

  /** Frees all that is doomed. One failing `freeRef` does not keep the others from their call. */
  private collect(): void {
    if (this.doomedPainters.size > 0) {
      for (const painter of this.doomedPainters) {
        for (const table of this.tables.get(painter)?.values() ?? []) this.removeTable(table);
      }
      this.doomedPainters.clear();
    }
    if (this.doomed.length === 0) return;
    const { doomed } = this;
    this.doomed = [];
    const errors: unknown[] = [];
    for (const ref of doomed) {
      try {
        this.callbacks.freeRef(ref);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
