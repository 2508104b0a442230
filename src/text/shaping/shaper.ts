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

/** A left-to-right run of no text. */
export function emptyRun(script: Script): ShapeRun {
  const units = new Uint16Array(0);
  return {
    units,
    length: 0,
    properties: 0,
    start: 0,
    end: 0,
    script,
    level: 0,
    font: 0,
    unit: 0.5,
  };
}

/** Turns characters into glyphs. One shaper serves a face at every size. */
export interface Shaper {
  /** Appends the run's glyphs in logical order. */
  shape(run: ShapeRun, out: GlyphBuffer): void;
  /** Shapes a short text into `plainIds` and `plainPens`, if it needs nothing but kerning. */
  shapePlainLine?(text: string, font: { readonly unit: number }): boolean;
}
