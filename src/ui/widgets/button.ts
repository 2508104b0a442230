import { shareAddedAccessors } from '../../core/added-accessors';
import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { invalid } from '../../core/validate';
import type { Texture } from '../../gpu/texture';
import type { SpriteFrame } from '../../graphics/sprites/sprite-sheet';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { isPicture } from '../../scene/sprite-node';
import { CAPTION, SKIN } from '../hidden-keys';
import { paintIcon, paintWhole, textColorOn } from '../skin-painter';
import { controlHeightOf, fillBox, lookOf } from '../look';
import { Pressable } from './pressable';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** Options of a {@link Button}. */
export interface ButtonOptions extends WidgetOptions {
  text?: string;
  primary?: boolean;
  captionIcon?: Texture | SpriteFrame;
  /** Short for `on('click', …)`. */
  onClick?: () => void;
}

const BUTTON_OPTIONS = new OptionNames<ButtonOptions>(
  'new Button()',
  { ...WIDGET_OPTIONS.names, text: true, primary: true, captionIcon: true, onClick: true },
  { label: 'Did you mean "text"?', icon: 'Did you mean "captionIcon"?' },
);

/** Between an icon and the button's edges, and its text. */
const ICON_MARGIN = 3;
const ICON_GAP = 6;

/** Emits `click` when the pointer is released on it, and at Enter, Space or A. */
export class Button extends Pressable<{ click: void }> {
  static {
    shareAddedAccessors(this.prototype, ['captionIcon']);
  }

  /** @internal */
  static override readonly [OPTION_NAMES] = BUTTON_OPTIONS;

  /** Whether it stands out in the accent colour. */
  primary: boolean;
  #icon: Texture | SpriteFrame | undefined;

  constructor(options: ButtonOptions = {}) {
    super(options, ['click']);
    this.primary = options.primary ?? false;
    this.#setIcon(options.captionIcon);
    if (options.onClick) this.on('click', options.onClick);
  }

  /** A picture before the text, at the skin's scale or as much smaller as fits. */
  get captionIcon(): Texture | SpriteFrame | undefined {
    return this.#icon;
  }
  set captionIcon(icon: Texture | SpriteFrame | undefined) {
    this.#setIcon(icon);
  }

  override measure(): Size {
    const { theme } = this;
    const text = this[CAPTION].width;
    const height = controlHeightOf(theme);
    if (this.#icon && text === 0) return { width: height, height };
    const icon = this.#icon ? this.#iconWidth(height) + ICON_GAP : 0;
    return { width: icon + text + 2 * theme.padding + 4, height };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, primary } = this;
    const caption = this[CAPTION];
    const look = lookOf(theme);
    if (!primary) this.paintBox(g, 'control');
    else if (!paintWhole(g, this, 'primaryButton')) {
      fillBox(g, 0, 0, width, height, theme.radius, look.accent[state]);
    }
    const iconWidth = this.#iconWidth(height);
    const lead = iconWidth > 0 && caption.width > 0 ? iconWidth + ICON_GAP : iconWidth;
    // In a narrow button, the padding gives way before the text does.
    const side = Math.min(theme.padding, Math.max(4, (width - lead - caption.width - 1) / 2));
    const middle = height / 2 + (state === 'pressed' ? 1 : 0);
    const plain = (primary ? look.accentText : look.text)[state];
    const color = textColorOn(this, primary ? 'primaryButton' : 'button', plain);
    if (this.#icon) {
      const room = Math.max(0, Math.min(width - 2 * side - lead, caption.width + 1));
      const start = Math.round((width - lead - room) / 2);
      const flipped = caption.rtl || this.mirrored;
      const centre = start + iconWidth / 2;
      paintIcon(
        g,
        this,
        this.#icon,
        flipped ? width - centre : centre,
        middle,
        height - 2 * ICON_MARGIN,
      );
      caption.draw(g, flipped ? start : start + lead, middle, room, color);
    } else caption.draw(g, side, middle, width - 2 * side, color, true);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.emit('click', undefined);
    return true;
  }

  #setIcon(icon: Texture | SpriteFrame | undefined): void {
    if (icon !== undefined && !isPicture(icon)) {
      throw invalid("A button's captionIcon", 'a Texture or a frame', icon);
    }
    if (icon !== this.#icon) this.invalidateLayout();
    this.#icon = icon;
  }

  #iconWidth(height: number): number {
    const icon = this.#icon;
    if (!icon) return 0;
    const most = (height - 2 * ICON_MARGIN) / Math.max(icon.width, icon.height);
    return Math.ceil(icon.width * Math.min(this.theme[SKIN].scale, most));
  }
}
