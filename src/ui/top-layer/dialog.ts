import { OptionNames } from '../../core/option-names';
import { checkString } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { ON_INHERITED_CHANGE, OPTION_NAMES } from '../../scene/hidden-keys';
import type { Label } from '../../scene/label';
import { SceneNode } from '../../scene/scene-node';
import { CAPTION_MARKUP, SCROLLER, SKIN_PART } from '../hidden-keys';
import type { NavigationDirection } from '../input/spatial-navigation';
import { fillBox } from '../look';
import type { SkinPartName } from '../skin';
import type { Modal } from '../ui-host';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { Button } from '../widgets/button';
import { checkCaptions, labelFor } from '../widgets/caption';
import { Panel } from '../widgets/panel';
import { SCROLLBAR_WIDTH } from '../widgets/scrollbar';
import { hostFor, Layer, lift } from './layer';

/** Options of a {@link Dialog}. */
export interface DialogOptions extends WidgetOptions {
  title?: string;
  /** It wraps, and scrolls if it is too long for the scene. */
  text?: string;
  /** The captions of a row of buttons, each of which closes it with its index. The first is primary. */
  buttons?: readonly string[];
  /** Default: true. See {@link Dialog.cancelable}. */
  cancelable?: boolean;
}

const DIALOG_OPTIONS = new OptionNames<DialogOptions>(
  'new Dialog()',
  { ...WIDGET_OPTIONS.names, title: true, text: true, buttons: true, cancelable: true },
  { message: 'Did you mean "text"?' },
);

const SHADE = [0, 0, 0, 0.55] as const;
const TEXT_WIDTH = 440;

/** Darkens the scene, and takes the pointer from all that is under it. */
class Backdrop extends Layer {
  override paint(g: Graphics): void {
    fillBox(g, 0, 0, this.width, this.height, 0, SHADE);
  }
}

/**
 * A panel that shows over its scene and holds the focus until it is closed. It is hidden until it
 * is opened. What you add goes between its text and its buttons.
 *
 * @example
 * const dialog = new Dialog({ text: 'Leave the game?', buttons: ['Leave', 'Stay'] });
 * if ((await dialog.open(scene)) === 0) app.quit();
 */
export class Dialog<Result = number> extends Panel {
  /** @internal */
  static override readonly [OPTION_NAMES] = DIALOG_OPTIONS;

  /** Whether Escape and B close it, with no result. */
  cancelable: boolean;

  readonly #title: Label;
  readonly #text: Label;
  readonly #textView: Panel;
  readonly #buttons: SceneNode | undefined;
  #opening: { closed: Promise<Result | undefined>; end(result?: Result): void } | undefined;

  constructor(options: DialogOptions = {}) {
    super(options);
    this.visible = false;
    this.cancelable = options.cancelable ?? true;
    this.layout = { centerX: 0, centerY: 0, maxWidth: '100%', maxHeight: '100%', ...this.layout };
    const captionMarkup = this[CAPTION_MARKUP];
    this.#title = super.add(labelFor(captionMarkup, { align: 'center' }), 0);
    this.#text = labelFor(captionMarkup, { align: 'center', layout: { maxWidth: TEXT_WIDTH } });
    const layout = { padding: [0, SCROLLBAR_WIDTH], align: 'center' } as const;
    const children = [this.#text];
    this.#textView = super.add(new Panel({ scroll: true, framed: false, layout, children }), 1);
    this.title = options.title ?? '';
    this.text = options.text ?? '';
    const buttons = checkCaptions('buttons', options.buttons ?? []).map((text, index) => {
      const onClick = (): void => this.close(index as Result);
      return new Button({ text, captionMarkup, primary: index === 0, onClick });
    });
    if (buttons.length > 0) this.#buttons = super.add(new SceneNode({ children: buttons }));
    this[ON_INHERITED_CHANGE]();
  }

  get title(): string {
    return this.#title.text;
  }
  set title(title: string) {
    this.#title.text = checkString('title', title);
    this.#title.visible = title !== '';
  }

  get text(): string {
    return this.#text.text;
  }
  set text(text: string) {
    this.#text.text = checkString('text', text);
    this.#textView.visible = text !== '';
  }

  get isOpen(): boolean {
    return this.#opening !== undefined;
  }

  /** @internal */
  override get [SKIN_PART](): SkinPartName {
    return 'dialog';
  }

  /**
   * Shows it, in the scene of `within` or else in its own. Gives the index of the button that was
   * pressed, what was passed to `close`, or `undefined` if it was cancelled.
   */
  open(within?: SceneNode): Promise<Result | undefined> {
    if (this.#opening) return this.#opening.closed;
    const host = hostFor('a dialog', this, within);
    const layer = new Backdrop(host, 'modal', within ?? this.parent ?? host.root, { padding: 8 });
    const putBack = lift(this, layer);
    const modal: Modal = { node: this, layer, fleeting: false, dismiss: () => this.close() };
    let resolve: (result?: Result) => void;
    const closed = new Promise<Result | undefined>((settle) => (resolve = settle));
    const end = (result?: Result): void => {
      putBack();
      layer.remove();
      resolve(result);
      host.closeModal(modal);
    };
    this.#opening = { closed, end };
    host.openModal(modal);
    return closed;
  }

  /** Hides it, gives the focus back, and resolves what `open` returned. */
  close(result?: Result): void {
    const opening = this.#opening;
    this.#opening = undefined;
    opening?.end(result);
  }

  override add<T extends SceneNode>(child: T, index?: number): T {
    const row = this.#buttons ? this.children.indexOf(this.#buttons) : -1;
    return super.add(child, index ?? (row < 0 ? undefined : row));
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (direction === 'left' || direction === 'right') return false;
    return this.#textView[SCROLLER]?.wheel(direction === 'up' ? -1 : 1) ?? false;
  }

  override onCancel(): boolean {
    if (this.cancelable) this.close();
    return true;
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    super[ON_INHERITED_CHANGE]();
    const { spacing: gap, focus } = this.theme;
    this.#title.color = focus;
    if (this.#buttons)
      this.#buttons.layout = { direction: 'row', justify: 'center', wrap: true, gap };
  }
}
