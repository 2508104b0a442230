import { setImmediate } from 'node:timers/promises';
import type { DrawPipeline } from '../render/draw-pipeline';
import { splitGraphemes } from '../unicode/graphemes';
import type { Font } from './font';
import { TYPESET } from './hidden-members';
import { ImmediateText } from './immediate-text';

/** How long a slice goes on starting new images. */
const SLICE_MILLISECONDS = 2;
/** UTF-16 units to lay out at a time. A longer word is cut. */
const MAX_WORD = 64;

/**
 * Each distinct cluster and word. Words bring ligatures and joined forms; clusters bring the
 * letters that those hide, such as the f of "fi".
 */
function* piecesOf(text: string): Generator<string | undefined> {
  const seen = new Set<string>();
  const unseen = (piece: string): string | undefined =>
    seen.size < seen.add(piece).size ? piece : undefined;
  let word = '';
  for (const cluster of splitGraphemes(text)) {
    yield unseen(cluster);
    const blank = cluster.trim() === '';
    if (!blank) word += cluster;
    if (blank || word.length >= MAX_WORD) {
      yield unseen(word);
      word = '';
    }
  }
  yield unseen(word);
}

/** Makes the refs that `text` needs, a slice at each turn of the event loop, until `stopped`. */
export async function preloadInSlices<Ref>(
  pipeline: DrawPipeline<Ref>,
  text: string,
  font: Font,
  scale: number,
  stopped: () => boolean,
): Promise<void> {
  const steps = (function* (): Generator<void> {
    const immediate = new ImmediateText();
    for (const piece of piecesOf(text)) {
      if (piece) yield* pipeline.prepare(immediate.layOut(piece, 0, 0, { font })[TYPESET], scale);
      yield;
    }
  })();
  for (let done = false; !done;) {
    await setImmediate();
    if (stopped()) return;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    pipeline.withoutDrawing(() => {
      do done = Boolean(steps.next().done);
      while (!done && !stopped() && performance.now() < deadline);
    });
  }
}
