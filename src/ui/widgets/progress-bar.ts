import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkNumber, checkString } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION_MARKUP } from '../hidden-keys';
import { paintPart, paintWhole, partSize, textColorOn } from '../skin-painter';
import { Caption, checkCaption } from './caption';
import { fillBox, lookOf, markSizeOf } from '../look';
import { Widget, WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** Options of a {@link ProgressBar}. */
export interface ProgressBarOptions extends WidgetOptions {
  value?: number;
  text?: string;
  indeterminate?: boolean;
}

const PROGRESS_BAR_OPTIONS = new OptionNames<ProgressBarOptions>('new ProgressBar()', {
  ...WIDGET_OPTIONS.names,
  value: true,
  text: true,
  indeterminate: true,
});

const NATURAL_WIDTH = 180;
const THIN = 10;
const SWEEP_SECONDS = 1.4;
const SWEEP_SHARE = 0.35;

/** Shows how much of something is done. */
export class ProgressBar extends Widget {
  /** @internal */
  static override readonly [OPTION_NAMES] = PROGRESS_BAR_OPTIONS;

  /** Whether it sweeps, for work of unknown length, and ignores `value`. */
  indeterminate: boolean;
  readonly #caption = new Caption();
  #value = 0;
  #text = '';
  #phase = 0.5;

  constructor(options: ProgressBarOptions = {}) {
    super(options, []);
    this.focusable = options.focusable ?? false;
    this.indeterminate = options.indeterminate ?? false;
    this.value = options.value ?? 0;
    this.text = options.text ?? '';
  }

  /** What is assigned is brought between 0 and 1. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#value = Math.min(1, Math.max(0, checkNumber("A progress bar's value", value)));
  }

  /** Shown in the middle. A bar with text is taller. */
  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (
      (checkCaption(checkString('text', text), this[CAPTION_MARKUP]) === '') !==
      (this.#text === '')
    )
      this.invalidateLayout();
    this.#text = text;
  }

  override measure(): Size {
    const { theme } = this;
    const plain = this.#text ? markSizeOf(theme) + 6 : THIN;
    return {
      width: NATURAL_WIDTH,
      height: Math.max(plain, partSize(theme, 'progressTrack', 'height')),
    };
  }

  override update(dt: number): void {
    if (this.indeterminate) this.#phase = (this.#phase + dt / SWEEP_SECONDS) % 1;
  }

  override paint(g: Graphics): void {
    const { theme, width, height, indeterminate } = this;
    const look = lookOf(theme);
    const state = this.state === 'disabled' ? 'disabled' : 'normal';
    const head = indeterminate ? this.#phase * (1 + SWEEP_SHARE) : this.#value;
    const left = indeterminate ? Math.max(0, head - SWEEP_SHARE) * width : 0;
    const right = Math.min(1, head) * width;
    if (!paintWhole(g, this, 'progressTrack'))
      fillBox(g, 0, 0, width, height, theme.radius, look.control[state]);
    // A short fill is cut from a long one, so that it keeps inside the track's corners.
    const drawn = Math.min(
      width,
      Math.max(right - left, partSize(theme, 'progressFill', 'width') || 2 * theme.radius),
    );
    const cut = drawn > right - left;
    if (cut) {
      g.push();
      g.clip(left, 0, right - left, height);
    }
    const x = Math.min(left, width - drawn);
    if (!paintPart(g, this, 'progressFill', Math.round(x), 0, Math.round(drawn), height))
      fillBox(g, x, 0, drawn, height, theme.radius, look.accent[state]);
    if (cut) g.pop();
    this.#caption
      .set(this.#text, theme.font, this[CAPTION_MARKUP])
      .draw(
        g,
        4,
        height / 2,
        width - 8,
        textColorOn(this, 'progressTrack', look.text[state]),
        true,
      );
    super.paint(g);
  }
}
