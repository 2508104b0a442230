import { InkframeError } from '../../core/errors';
import type { ImageFormat } from '../../image/format';
import type { TextBlock } from '../../text/api/text-block';
import type { CustomRenderer } from '../../text/render/custom-renderer';
import { checkBlock, TextRenderer } from '../../text/api/text-renderer';

type Kind = 'gl' | 'gles';

/** What the open window offers to text that is drawn with no `Graphics` at hand. */
export interface TextTarget {
  readonly gpu: { readonly kind: Kind };
  createCallbacks(): CustomRenderer<unknown>;
  draw(block: TextBlock, renderer: TextRenderer): void;
}

/** Draws blocks in the window that was open when it was made. */
export interface GlTextRenderer {
  draw(block: TextBlock): void;
  /** Safe at any time, also after the window has closed. */
  dispose(): void;
}

const NAMES: Record<Kind, string> = { gl: 'OpenGL', gles: 'OpenGL ES' };

let current: TextTarget | undefined;

/** A window's `Graphics` calls this as it opens and closes. */
export function setCurrentTextTarget(target: TextTarget | undefined): void {
  current = target;
}

/** A renderer for the current context, which must be of that kind. Glyphs pass through `format`. */
export function createGlTextRenderer(kind: Kind, format: ImageFormat): GlTextRenderer {
  const target = current;
  if (target?.gpu.kind !== kind) {
    const cause = target ? `the current context is ${NAMES[target.gpu.kind]}` : 'no window is open';
    throw new InkframeError(
      'invalid-state',
      `Cannot create an ${NAMES[kind]} text renderer: ${cause}. ` +
        `Open an Application or a GameWindow with the renderer '${kind}' first.`,
    );
  }
  const renderer = new TextRenderer(target.createCallbacks(), { format });
  return {
    draw(block): void {
      if (current !== target) {
        const message =
          "Cannot draw text: the renderer's window has closed. Create a new renderer.";
        throw new InkframeError('invalid-state', message);
      }
      target.draw(checkBlock(block), renderer);
    },
    dispose: () => renderer.dispose(),
  };
}
