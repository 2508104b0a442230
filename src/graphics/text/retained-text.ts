import { TYPESET } from '../../text/api/hidden-members';
import type { TextBlock } from '../../text/api/text-block';
import type { TextRenderer } from '../../text/api/text-renderer';
import type { Batch } from '../batch/batch';
import type { KeptQuads } from '../batch/kept-quads';
import type { Transform } from '../transform';
import type { TextPlacement } from './text-placement';
import { TextSnapshot } from './text-snapshot';

/** A shorter text costs less to write again than the draw calls of its own would. */
const MIN_LENGTH = 512;
/** A block is kept once it has been drawn this many times with no change. */
const SETTLING_DRAWS = 3;
/** In all blocks together: 14 MB of records. Blocks past it are drawn the ordinary way. */
const MAX_KEPT_QUADS = 1 << 18;
/** A block that is not drawn for this many frames, or twice as many at most, gives its quads up. */
const IDLE_FRAMES = 60;

class Entry {
  readonly snapshot = new TextSnapshot();
  unchangedDraws = 0;
  freedGlyphs = 0;
  lastFrame = 0;
  quads: KeptQuads | undefined;
}

/**
 * Draws blocks with the built-in renderer, and keeps the quads of long, unchanging ones on the
 * GPU. Those then cost one draw call, with no planning and no upload.
 */
export class RetainedText {
  private readonly entries = new WeakMap<TextBlock, Entry>();
  /** Those that have quads. They do not keep their blocks alive. */
  private readonly kept = new Set<Entry>();
  private keptQuads = 0;
  private frame = 0;

  constructor(
    private readonly batch: Batch,
    private readonly transform: Transform,
    private readonly renderer: TextRenderer,
    private readonly atlas: { readonly freedGlyphs: number },
  ) {}

  /** Draws a block for which the placement has split the transform. */
  draw(block: TextBlock, placement: TextPlacement): void {
    const { batch } = this;
    const isStill = block.text.length >= MIN_LENGTH && !block[TYPESET].isAnimated;
    if (!isStill || batch.shader || !this.transform.isIdentity) {
      return this.renderer.draw(block, placement);
    }
    let entry = this.entries.get(block);
    if (!entry) this.entries.set(block, (entry = new Entry()));
    const { snapshot, quads } = entry;
    entry.lastFrame = this.frame;

    // Another glyph may take the place of a freed one in the atlas.
    const isIntact = entry.freedGlyphs === this.atlas.freedGlyphs;
    if (!isIntact || !snapshot.matches(block, placement, batch.tint)) {
      this.release(entry);
      entry.freedGlyphs = this.atlas.freedGlyphs;
      snapshot.take(block, placement, batch.tint);
    } else if (quads) {
      block[TYPESET].layout.fonts.checkLive();
      return batch.drawKept(quads, snapshot.offsetX, snapshot.offsetY);
    } else if (++entry.unchangedDraws === SETTLING_DRAWS) return this.keep(block, placement, entry);
    this.renderer.draw(block, placement);
  }

  endFrame(): void {
    if (++this.frame % IDLE_FRAMES !== 0) return;
    this.kept.forEach(this.releaseIfIdle);
  }

  private keep(block: TextBlock, placement: TextPlacement, entry: Entry): void {
    const { batch } = this;
    batch.flush();
    const { drawCalls } = batch;
    this.renderer.draw(block, placement);
    // With a flush on the way, the batch holds only the end of the block.
    if (batch.drawCalls !== drawCalls || batch.quadCount === 0) return;
    if (this.keptQuads + batch.quadCount > MAX_KEPT_QUADS) return;
    entry.snapshot.take(block, placement, batch.tint);
    entry.quads = batch.keep();
    this.keptQuads += entry.quads.count;
    this.kept.add(entry);
    batch.drawKept(entry.quads, 0, 0);
  }

  private release(entry: Entry): void {
    entry.unchangedDraws = 0;
    if (!entry.quads) return;
    this.batch.release(entry.quads);
    this.keptQuads -= entry.quads.count;
    this.kept.delete(entry);
    entry.quads = undefined;
  }

  private readonly releaseIfIdle = (entry: Entry): void => {
    if (this.frame - entry.lastFrame > IDLE_FRAMES) this.release(entry);
  };
}
