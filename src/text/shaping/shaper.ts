import type { Script } from '../unicode/scripts';
import type { GlyphBuffer } from './glyph-buffer';

/** A stretch of a paragraph in one font, script and direction. */
export interface ShapeRun {
  /** The whole paragraph. */
  units: Uint16Array;
  length: number;
  /** The properties of all the paragraph's characters together. */
  properties: number;
  start: number;
  end: number;
  script: Script;
  level: number;
  /** The font's index in the layout's font table. */
  font: number;
  /** Pixels for each font unit. */
  unit: number;
}

/** Turns characters into glyphs. One shaper serves a face at every size. */
export interface Shaper {
  /** Appends the run's glyphs in logical order. */
  shape(run: ShapeRun, out: GlyphBuffer): void;
}
