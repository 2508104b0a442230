import {
  HarfBuzzPainter,
  type PaintColor,
  type PaintRequest,
  type PaintTree,
  type Pen,
  unpackPaintColor,
} from './harfbuzz-paint';
import { HarfBuzzWasm, tag } from './harfbuzz-wasm';

/** A shaped glyph is five integers, at these offsets. Lengths are in font units, y up. */
export const RECORD = { id: 0, cluster: 1, advance: 2, dx: 3, dy: 4, size: 5 } as const;

/** What to shape: `units[start..end)`, with `units[contextStart..contextEnd)` seen for joining. */
export interface ShapeRequest {
  units: Uint16Array;
  start: number;
  end: number;
  contextStart: number;
  contextEnd: number;
  rtl: boolean;
  /** An ISO 15924 code, as a {@link tag}. */
  script: number;
  /** A BCP 47 tag, or '' for none. */
  language: string;
  /** Pairs of a feature's {@link tag} and its value. */
  features: readonly number[];
}

/**
 * Shaped glyphs in logical order, valid until the next call. The cluster field is the offset from
 * `start` times two, plus one where a line break before the glyph would change the shaping.
 */
export const shaped = { records: new Int32Array(0), count: 0 };

/** Of all the palettes of a face together. */
const MAX_LISTED_COLORS = 1 << 18;
const READ_ONLY = 1;
const LTR = 4;
const RTL = 5;
const FEATURE_BYTES = 16;
const MAX_CARETS = 32;
const KEPT_RECORDS = 1 << 16;

/** The instance and the scratch memory that all faces share. */
class Session {
  readonly wasm = new HarfBuzzWasm(require.resolve('harfbuzzjs/dist/harfbuzz.wasm'));
  readonly buffer = this.wasm.c.hb_buffer_create();
  readonly freePointer = this.wasm.pointerTo(this.wasm.c.free);
  private madePainter: HarfBuzzPainter | undefined;
  private scratchAddress = 0;
  private scratchBytes = 0;
  private lastLanguage = '';
  private lastLanguageHandle = 0;

  get painter(): HarfBuzzPainter {
    return (this.madePainter ??= new HarfBuzzPainter(this.wasm));
  }

  scratch(bytes: number): number {
    if (bytes > this.scratchBytes) {
      const address = this.wasm.allocate(bytes * 2);
      this.wasm.c.free(this.scratchAddress);
      this.scratchAddress = address;
      this.scratchBytes = bytes * 2;
    }
    return this.scratchAddress;
  }

  language(name: string): number {
    if (name !== this.lastLanguage) {
      const address = this.scratch(name.length + 1);
      this.wasm.u8.set(Buffer.from(name, 'latin1'), address);
      this.lastLanguageHandle = this.wasm.c.hb_language_from_string(address, name.length);
      this.lastLanguage = name;
    }
    return this.lastLanguageHandle;
  }
}

let session: Session | undefined;
const collected = new FinalizationRegistry<() => void>((release) => release());

/** A font face inside HarfBuzz: the character map, advances and shaping, all in font units. */
export class HarfBuzzFace {
  readonly unitsPerEm: number;
  private readonly session = (session ??= new Session());
  private readonly wasm = this.session.wasm;
  private face: number;
  private font: number;
  private readonly release: () => void;

  /** Opens a file, or shares the data of another face, so that the two can differ in their axes. */
  constructor(source: { bytes: Uint8Array; faceIndex: number } | HarfBuzzFace) {
    const { c } = this.wasm;
    if (source instanceof HarfBuzzFace) this.face = c.hb_face_reference(source.face);
    else {
      const data = this.wasm.copyIn(source.bytes);
      const blob = c.hb_blob_create(
        data,
        source.bytes.length,
        READ_ONLY,
        data,
        this.session.freePointer,
      );
      this.face = c.hb_face_create(blob, source.faceIndex);
      c.hb_blob_destroy(blob);
    }
    this.font = c.hb_font_create(this.face);
    this.unitsPerEm = c.hb_face_get_upem(this.face);
    this.release = releaser(this.wasm, this.font, this.face);
    collected.register(this, this.release, this);
  }

  /** The glyph of a code point, or 0. */
  glyphId(codePoint: number): number {
    const out = this.session.scratch(4);
    const found = this.wasm.c.hb_font_get_nominal_glyph(this.font, codePoint, out);
    return found ? this.wasm.i32[out >> 2] : 0;
  }

  advance(glyphId: number): number {
    return this.wasm.c.hb_font_get_glyph_h_advance(this.font, glyphId);
  }

  /** A font-wide metric by its OpenType tag, such as `hasc`, estimated where the font has none. */
  metric(name: string): number {
    const out = this.session.scratch(4);
    this.wasm.c.hb_ot_metrics_get_position_with_fallback(this.font, tag(name), out);
    return this.wasm.i32[out >> 2];
  }

  /** 1 for a base glyph, 2 for a ligature, 3 for a mark, 0 where the font does not say. */
  glyphClass(glyphId: number): number {
    return this.wasm.c.hb_ot_layout_get_glyph_class(this.face, glyphId);
  }

  /** Where the letters of a ligature meet, from its left edge, if the font says. */
  ligatureCarets(glyphId: number): number[] {
    const count = this.session.scratch(4 + 4 * MAX_CARETS);
    this.wasm.i32[count >> 2] = MAX_CARETS;
    this.wasm.c.hb_ot_layout_get_ligature_carets(this.font, LTR, glyphId, 0, count, count + 4);
    const first = (count >> 2) + 1;
    return [...this.wasm.i32.subarray(first, first + this.wasm.i32[count >> 2])];
  }

  /** Sets the axes of a variable font, by tag. */
  setVariations(coordinates: Readonly<Record<string, number>>): void {
    const entries = Object.entries(coordinates);
    const address = this.session.scratch(entries.length * 8);
    const view = new DataView(this.wasm.u8.buffer, address);
    entries.forEach(([name, value], i) => {
      view.setInt32(i * 8, tag(name), true);
      view.setFloat32(i * 8 + 4, value, true);
    });
    this.wasm.c.hb_font_set_variations(this.font, address, entries.length);
  }

  /** Whether the COLR table has a glyph, in either version. */
  hasPaint(glyphId: number): boolean {
    const { c } = this.wasm;
    return (
      c.hb_ot_color_glyph_has_paint(this.face, glyphId) !== 0 ||
      c.hb_ot_color_glyph_get_layers(this.face, glyphId, 0, 0, 0) > 0
    );
  }

  /** The paints of a COLR glyph. A palette that the face lacks stands for its first. */
  paint(glyphId: number, request: PaintRequest): PaintTree {
    const known = request.palette < this.wasm.c.hb_ot_color_palette_get_count(this.face);
    return this.session.painter.paint(
      this.font,
      glyphId,
      known ? request : { ...request, palette: 0 },
    );
  }

  /** Traces a glyph's outline with a pen that does not throw. */
  draw(glyphId: number, pen: Pen): void {
    this.session.painter.draw(this.font, glyphId, pen);
  }

  /** The colours of each palette. */
  palettes(): PaintColor[][] {
    const { wasm, face } = this;
    const size = wasm.c.hb_ot_color_palette_get_colors(face, 0, 0, 0, 0);
    const length = Math.min(wasm.c.hb_ot_color_palette_get_count(face), MAX_LISTED_COLORS / size);
    const count = this.session.scratch(4 + 4 * size);
    return Array.from({ length }, (_, palette) => {
      wasm.i32[count >> 2] = size;
      wasm.c.hb_ot_color_palette_get_colors(face, palette, 0, count, count + 4);
      const first = (count >> 2) + 1;
      return Array.from(wasm.i32.subarray(first, first + wasm.i32[count >> 2]), unpackPaintColor);
    });
  }

  /** Shapes text into {@link shaped}. */
  shape(request: ShapeRequest): void {
    const { units, start, end, contextStart, contextEnd, features } = request;
    const { wasm, session } = this;
    const { c } = wasm;
    const { buffer } = session;
    const language = session.language(request.language);
    const featureCount = features.length >> 1;
    const length = contextEnd - contextStart;
    const featureAddress = session.scratch(featureCount * FEATURE_BYTES + length * 2);
    const textAddress = featureAddress + featureCount * FEATURE_BYTES;

    const { i32, u16 } = wasm;
    for (let i = 0, at = featureAddress >> 2; i < features.length; i += 2, at += 4) {
      i32[at] = features[i];
      i32[at + 1] = features[i + 1];
      i32[at + 2] = 0;
      i32[at + 3] = -1;
    }
    for (let i = contextStart, at = textAddress >> 1; i < contextEnd; i++) u16[at++] = units[i];

    c.hb_buffer_clear_contents(buffer);
    c.hb_buffer_add_utf16(buffer, textAddress, length, start - contextStart, end - start);
    c.hb_buffer_set_direction(buffer, request.rtl ? RTL : LTR);
    c.hb_buffer_set_script(buffer, request.script);
    c.hb_buffer_set_language(buffer, language);
    c.hb_shape(this.font, buffer, featureAddress, featureCount);
    this.readResult(start - contextStart, request.rtl);
  }

  dispose(): void {
    if (!collected.unregister(this)) return;
    this.release();
    this.face = this.font = 0;
  }

  private readResult(firstCluster: number, rtl: boolean): void {
    const { c } = this.wasm;
    const { buffer } = this.session;
    const count = c.hb_buffer_get_length(buffer);
    const infos = c.hb_buffer_get_glyph_infos(buffer, 0) >> 2;
    const positions = c.hb_buffer_get_glyph_positions(buffer, 0) >> 2;
    const needed = Math.max(count, KEPT_RECORDS) * RECORD.size;
    if (shaped.records.length !== needed) shaped.records = new Int32Array(needed);
    const { records } = shaped;
    const { i32 } = this.wasm;
    for (let i = 0, to = 0; i < count; i++, to += RECORD.size) {
      // hb_glyph_info_t and hb_glyph_position_t are five integers each, in visual order.
      const from = (rtl ? count - 1 - i : i) * 5;
      const unsafe = i32[infos + from + 1] & 1;
      records[to + RECORD.id] = i32[infos + from];
      records[to + RECORD.cluster] = ((i32[infos + from + 2] - firstCluster) << 1) | unsafe;
      records[to + RECORD.advance] = i32[positions + from];
      records[to + RECORD.dx] = i32[positions + from + 2];
      records[to + RECORD.dy] = i32[positions + from + 3];
    }
    shaped.count = count;
  }
}

/** Made outside the class so that it holds no reference to the face that it waits for. */
function releaser(wasm: HarfBuzzWasm, font: number, face: number): () => void {
  return () => {
    wasm.c.hb_font_destroy(font);
    wasm.c.hb_face_destroy(face);
  };
}
