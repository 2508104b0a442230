import { CLIPPED, SPACED, WHITESPACE } from '../shaping/glyph-buffer';
import { propertiesOf, UNSPACED } from '../unicode/properties';
import { EPSILON, type Frame } from './frame';
import type { Layout } from './layout';

/** Flags the glyphs of each character or word that the frame's clipping mode leaves out. */
export function clipGlyphs(layout: Layout, frame: Frame, text: string): void {
  const { lines, glyphs } = layout;
  const { clusters, flags, x, advances } = glyphs;
  const byWord = frame.clip === 'word-border' || frame.clip === 'word-complete';
  const whole = frame.clip === 'char-complete' || frame.clip === 'word-complete';

  const keeps = (low: number, high: number, extent: number): boolean => {
    if (extent === Infinity) return true;
    return whole
      ? low >= -EPSILON && high <= extent + EPSILON
      : high > EPSILON && low < extent - EPSILON;
  };
  // In a script without spaces, every character counts as a word.
  const standsAlone = (i: number): boolean =>
    (flags[i] & WHITESPACE) !== 0 ||
    (propertiesOf(text.codePointAt(clusters[i]) ?? 0) & UNSPACED) !== 0;
  const continues = (i: number): boolean =>
    clusters[i] === clusters[i - 1] || (byWord && !standsAlone(i) && !standsAlone(i - 1));

  for (let line = layout.firstLine; line < layout.endLine; line++) {
    const lineKept = keeps(
      layout.top + lines.tops[line],
      layout.top + lines.bottoms[line],
      frame.height,
    );
    const lineEnd = lines.glyphStarts[line + 1];
    for (let first = lines.glyphStarts[line], end = first; first < lineEnd; first = end) {
      do end++;
      while (end < lineEnd && continues(end));
      const last = end - 1;
      const spacing =
        flags[last] & SPACED ? layout.fonts.strikes[glyphs.fonts[last]].letterSpacing : 0;
      const right = lines.x[line] + x[last] + advances[last] - spacing;
      const kept = lineKept && keeps(lines.x[line] + x[first], right, frame.width);
      for (let i = first; i < end; i++) flags[i] = kept ? flags[i] & ~CLIPPED : flags[i] | CLIPPED;
    }
    if (layout.annotations.count > 0) clipAnnotations(layout, line);
  }
}

/** Ruby is left out with the base under it. */
function clipAnnotations({ lines, glyphs, annotations }: Layout, line: number): void {
  const clipped = new Set<number>();
  for (let i = lines.glyphStarts[line]; i < lines.glyphStarts[line + 1]; i++) {
    if (glyphs.flags[i] & CLIPPED) clipped.add(glyphs.clusters[i]);
  }
  for (let i = annotations.startOf(line); i < annotations.lineEnds[line]; i++) {
    annotations.flags[i] &= ~CLIPPED;
    if (clipped.has(annotations.clusters[i])) annotations.flags[i] |= CLIPPED;
  }
}
