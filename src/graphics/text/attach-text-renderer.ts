import { adoptContext } from '../../../platform/gl/own-context';
import { invalid } from '../../core/validate';
import { TextRenderer } from '../../text/api/text-renderer';
import { attachTextTarget } from './current-text-target';
import { checkNoWindow, OwnContextTarget } from './own-context-target';

/** The shaders and buffers of a target end with their context, so each context gets only one. */
const targets = new WeakMap<object, OwnContextTarget>();

class AttachedRenderer extends TextRenderer {
  readonly #target: OwnContextTarget;
  readonly #detach: () => void;

  constructor(target: OwnContextTarget) {
    super(target.createCallbacks(), { format: 'auto' });
    this.#target = target;
    this.#detach = attachTextTarget(target);
  }

  override dispose(): void {
    super.dispose();
    this.#detach();
    this.#target.trim();
  }
}

/**
 * The built-in text renderer, on a context that you made with `@kmamal/gl`. It draws at once, into
 * the bound framebuffer and viewport, and leaves the context's state as it found it. Until it is
 * disposed, `ltsRendererCreate` makes its renderers for this context too.
 *
 * @example
 * const text = attachTextRenderer(gl);
 * text.draw(new TextBlock({ x: 20, y: 20 }).write('Hello'));
 */
export function attachTextRenderer(gl: object): TextRenderer {
  checkNoWindow('attach a text renderer');
  let target = targets.get(gl);
  if (!target) {
    const context = adoptContext(gl);
    if (!context) throw invalid('The context', 'a live one that @kmamal/gl has made', gl);
    targets.set(gl, (target = new OwnContextTarget(context)));
  }
  return new AttachedRenderer(target);
}
