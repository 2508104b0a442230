import { GL } from '../../../platform/gl/gl';
import type { OwnContext } from '../../../platform/gl/own-context';
import { InkframeError } from '../../core/errors';
import { Gpu } from '../../gpu/gpu';
import type { TextBlock } from '../../text/api/text-block';
import type { TextRenderer } from '../../text/api/text-renderer';
import type { CustomRenderer } from '../../text/render/custom-renderer';
import { Batch } from '../batch/batch';
import { Quad } from '../batch/quad';
import { Transform } from '../transform';
import { AtlasTextRenderer } from './atlas-text-renderer';
import { borrowState } from './borrowed-state';
import { hasOpenWindow, type TextTarget } from './current-text-target';
import { GlyphAtlas } from './glyph-atlas';

/** The built-in renderer's callbacks, with something done at the start and the end of each draw. */
class BracketedRenderer extends AtlasTextRenderer {
  constructor(
    atlas: GlyphAtlas,
    quad: Quad,
    private readonly begin: () => void,
    override readonly endRender: () => void,
  ) {
    super(atlas, quad);
  }

  override beginRender(): void {
    this.begin();
    super.beginRender();
  }
}

/** A batch and a glyph atlas in a context of the user's own. Each draw borrows the context. */
export class OwnContextTarget implements TextTarget {
  private readonly quad: Quad;
  private readonly atlas: GlyphAtlas;
  private readonly viewport = new Int32Array(4);
  private giveBack: (() => void) | undefined;

  constructor(private readonly context: OwnContext) {
    const giveBack = borrowState(context.driver);
    try {
      const gpu = new Gpu(context);
      this.quad = new Quad(new Batch(gpu), new Transform());
      this.atlas = new GlyphAtlas(gpu, this.quad.batch);
    } finally {
      giveBack();
    }
  }

  createCallbacks(): CustomRenderer<unknown> {
    const begin = (): void => this.begin();
    return new BracketedRenderer(this.atlas, this.quad, begin, () => this.end());
  }

  draw(block: TextBlock, renderer: TextRenderer): void {
    renderer.draw(block);
  }

  /** Frees the atlas pages that no renderer needs, if the context can be reached. */
  trim(): void {
    if (this.giveBack || hasOpenWindow() || !this.context.makeCurrent()) return;
    this.begin();
    this.end();
  }

  private begin(): void {
    const { context, viewport } = this;
    checkNoWindow('draw text in a context of your own');
    if (!context.makeCurrent()) {
      throw new InkframeError('disposed', 'Cannot draw text: its GL context has been destroyed.');
    }
    this.giveBack = borrowState(context.driver);
    context.driver.calls.getIntegerv(GL.VIEWPORT, viewport);
    this.quad.batch.begin(viewport[2] || 1, viewport[3] || 1, 1);
  }

  /** This comes also after a `begin` that threw. */
  private end(): void {
    const { giveBack } = this;
    if (!giveBack) return;
    this.giveBack = undefined;
    try {
      this.quad.batch.flush();
      this.atlas.reclaim();
    } finally {
      giveBack();
    }
  }
}

/** A window takes its own context to be current, and all batches share one array of records. */
export function checkNoWindow(action: string): void {
  if (!hasOpenWindow()) return;
  throw new InkframeError(
    'invalid-state',
    `Cannot ${action} while an Application or a GameWindow is open. There, use g.textBlock().`,
  );
}
