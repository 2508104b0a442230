import { STRETCHES, TAB } from '../shaping/glyph-buffer';
import { propertiesOf, UNSPACED } from '../unicode/properties';
import type { Layout } from './layout';

/**
 * Spreads `spare` pixels over the line `[from, to)`: over its spaces, or between its clusters in
 * a script without spaces. Returns false for a line that has nowhere to put them.
 */
export function justify(
  layout: Layout,
  from: number,
  to: number,
  spare: number,
  text: string,
): boolean {
  const { flags, clusters, advances, fonts } = layout.glyphs;
  // Widening anything before a tab would push the text off its stop.
  let lastTab = -1;
  let gaps = 0;
  for (let i = from; i < to; i++) if (flags[i] & TAB) lastTab = Math.max(lastTab, clusters[i]);
  for (let i = from; i < to; i++) if (flags[i] & STRETCHES && clusters[i] > lastTab) gaps++;

  const betweenClusters = gaps === 0;
  if (betweenClusters) {
    let unspaced = false;
    for (let i = from; i < to; i++) {
      unspaced ||= (propertiesOf(text.codePointAt(clusters[i]) ?? 0) & UNSPACED) !== 0;
      if (i + 1 < to && clusters[i] !== clusters[i + 1] && clusters[i] > lastTab) gaps++;
    }
    if (!unspaced || gaps === 0) return false;
  }

  for (let i = from, done = 0, given = 0; i < to; i++) {
    const gap = betweenClusters
      ? i + 1 < to && clusters[i] !== clusters[i + 1]
      : flags[i] & STRETCHES;
    if (!gap || clusters[i] <= lastTab) continue;
    // Rounding the running total keeps a whole-pixel font flush too.
    const total = layout.fonts.strikes[fonts[i]].snap((spare * ++done) / gaps);
    advances[i] += total - given;
    given = total;
  }
  return true;
}
