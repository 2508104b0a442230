import type { Size } from '../../core/geometry';
import type { Graphics } from '../../graphics/graphics';
import { Caption } from '../widgets/caption';
import { controlHeightOf } from '../look';
import { Widget, type WidgetOptions } from '../widget';
import { formatValue } from './format';

/** A value on one line of a row. A change of value lays nothing out. */
export class Line extends Widget {
  private readonly caption = new Caption();
  private value: unknown = '';
  private text = '';

  constructor(
    private readonly color: 'text' | 'mutedText',
    options: WidgetOptions,
  ) {
    super({ ...options, focusable: false });
  }

  show(value: unknown): this {
    // An object may have changed inside.
    if (value !== this.value || typeof value === 'object') this.text = formatValue(value);
    this.value = value;
    return this;
  }

  override measure(): Size {
    const { theme } = this;
    return {
      width: this.caption.set(this.text, theme.font).width + 1,
      height: controlHeightOf(theme),
    };
  }

  override paint(g: Graphics): void {
    const { theme, width, height } = this;
    this.caption.set(this.text, theme.font).draw(g, 0, height / 2, width, theme[this.color]);
  }
}
