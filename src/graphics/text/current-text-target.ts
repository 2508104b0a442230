import { InkframeError } from '../../core/errors';
import type { ImageFormat } from '../../image/format';
import type { TextBlock } from '../../text/api/text-block';
import type { CustomRenderer } from '../../text/render/custom-renderer';
import { checkBlock, TextRenderer } from '../../text/api/text-renderer';

/** What a GL context offers to text that is drawn with no `Graphics` at hand. */
export interface TextTarget {
  createCallbacks(): CustomRenderer<unknown>;
  draw(block: TextBlock, renderer: TextRenderer): void;
  /** Frees what disposed renderers have left, where no end of a frame will. */
  trim?(): void;
}

/** Draws blocks in the context that was current when it was made. */
export interface GlTextRenderer {
  draw(block: TextBlock): void;
  /** Safe at any time, also after the window has closed. */
  dispose(): void;
}

let ofWindow: TextTarget | undefined;
/** Those in contexts of the user's own. The last is the current one. */
const attached = new Set<{ target: TextTarget }>();

/** A window's `Graphics` calls this as it opens and closes. */
export function setCurrentTextTarget(target: TextTarget | undefined): void {
  ofWindow = target;
}

export function hasOpenWindow(): boolean {
  return ofWindow !== undefined;
}

/** Makes a target current while no window is open, and returns the function that ends this. */
export function attachTextTarget(target: TextTarget): () => void {
  const attachment = { target };
  attached.add(attachment);
  return () => void attached.delete(attachment);
}

/** A renderer for the current context, of either kind. Glyphs pass through `format`. */
export function createGlTextRenderer(format: ImageFormat): GlTextRenderer {
  const target = ofWindow ?? [...attached].at(-1)?.target;
  if (!target) {
    throw new InkframeError(
      'invalid-state',
      'Cannot create an OpenGL text renderer: no window is open. Open an Application or a ' +
        'GameWindow first, or pass a context of your own to attachTextRenderer().',
    );
  }
  const isInWindow = target === ofWindow;
  const renderer = new TextRenderer(target.createCallbacks(), { format });
  return {
    draw(block): void {
      if (isInWindow && ofWindow !== target) {
        const message =
          "Cannot draw text: the renderer's window has closed. Create a new renderer.";
        throw new InkframeError('invalid-state', message);
      }
      target.draw(checkBlock(block), renderer);
    },
    dispose(): void {
      renderer.dispose();
      target.trim?.();
    },
  };
}
