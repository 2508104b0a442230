import { OptionNames } from '../../core/option-names';
import { checkNumber } from '../../core/validate';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { Label } from '../../scene/label';
import type { SceneNode } from '../../scene/scene-node';
import { CAPTION_MARKUP, SKIN_PART } from '../hidden-keys';
import type { SkinPartName } from '../skin';
import type { UiHost } from '../ui-host';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { labelFor } from '../widgets/caption';
import { Panel } from '../widgets/panel';
import { hostFor, Layer, lift } from './layer';

/** Options of a {@link Toast}. */
export interface ToastOptions extends WidgetOptions {
  text?: string;
  /** The seconds for which it shows. Default: 3. */
  duration?: number;
}

const TOAST_OPTIONS = new OptionNames<ToastOptions>('new Toast()', {
  ...WIDGET_OPTIONS.names,
  text: true,
  duration: true,
});

const MAX_SHOWN = 5;
const FADE_SECONDS = 0.25;
const STACK = { direction: 'column', justify: 'end', align: 'end', gap: 6, padding: 12 } as const;
const layers = new WeakMap<UiHost, Layer>();

/**
 * A notice in a bottom corner of the scene, which takes no input and goes by itself.
 *
 * @example
 * new Toast({ text: 'Saved' }).open(scene);
 */
export class Toast extends Panel {
  /** @internal */
  static override readonly [OPTION_NAMES] = TOAST_OPTIONS;

  readonly #label: Label;
  #duration = 0;
  #left = 0;
  #hide: (() => void) | undefined;

  constructor(options: ToastOptions = {}) {
    super(options);
    this.visible = false;
    this.#label = this.add(labelFor(this[CAPTION_MARKUP]), 0);
    this.text = options.text ?? '';
    this.duration = options.duration ?? 3;
  }

  get text(): string {
    return this.#label.text;
  }
  set text(text: string) {
    this.#label.text = text;
    this.#label.visible = text !== '';
  }

  /** The seconds for which it shows, from when it is next opened. */
  get duration(): number {
    return this.#duration;
  }
  set duration(seconds: number) {
    this.#duration = checkNumber("A toast's duration", seconds, 0);
  }

  get isOpen(): boolean {
    return this.#hide !== undefined;
  }

  /** @internal */
  override get [SKIN_PART](): SkinPartName {
    return 'toast';
  }

  /** Shows it under the other toasts, in the scene of `within` or else in its own. */
  open(within?: SceneNode): void {
    const host = hostFor('a toast', this, within);
    this.close();
    const known = layers.get(host);
    const layer = known?.parent ? known : new Layer(host, 'toasts', host.root, STACK);
    layers.set(host, layer);
    const putBack = lift(this, layer);
    this.#hide = () => {
      putBack();
      if (layer.children.length === 0) layer.remove();
    };
    this.#left = this.#duration;
    this.opacity = 1;
    if (layer.children.length > MAX_SHOWN) (layer.children[0] as Toast).close();
  }

  /** Hides it at once. */
  close(): void {
    this.#hide?.();
    this.#hide = undefined;
  }

  override update(dt: number): void {
    if (!this.#hide) return;
    this.#left -= dt;
    if (this.#left <= 0) this.close();
    else if (this.#left < FADE_SECONDS) this.opacity = this.#left / FADE_SECONDS;
  }
}
