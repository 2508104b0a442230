import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkNumber } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { fillBox, lookOf, markSizeOf, strokeBox } from '../look';
import { paintMark, paintPart, partSize } from '../skin-painter';
import type { NavigationDirection } from '../input/spatial-navigation';
import { Widget, WIDGET_OPTIONS, type WidgetOptions, type WidgetPointer } from '../widget';

/** Options of a {@link Slider}. */
export interface SliderOptions extends WidgetOptions {
  /** Default: 0. */
  min?: number;
  /** Default: 1. */
  max?: number;
  /** Default: 0, for any value. */
  step?: number;
  /** Default: `min`. */
  value?: number;
  /** Short for `on('change', …)`. */
  onChange?: (value: number) => void;
}

const SLIDER_OPTIONS = new OptionNames<SliderOptions>('new Slider()', {
  ...WIDGET_OPTIONS.names,
  min: true,
  max: true,
  step: true,
  value: true,
  onChange: true,
});

const NATURAL_WIDTH = 180;
const TRACK = 6;
const MARGIN = 4;

/** Chooses a number, and emits `change` as the user moves it. */
export class Slider extends Widget<{ change: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = SLIDER_OPTIONS;

  #min = 0;
  #max = 1;
  #step = 0;
  #value = 0;
  /** How far from the knob's centre the pointer holds it, while it does. */
  #grip: number | undefined;

  constructor(options: SliderOptions = {}) {
    super(options, ['change']);
    this.setRange(options.min ?? 0, options.max ?? 1, options.step ?? 0);
    this.value = options.value ?? this.#min;
    this.cursor = 'pointer';
    if (options.onChange) this.on('change', options.onChange);
  }

  get min(): number {
    return this.#min;
  }

  get max(): number {
    return this.#max;
  }

  /** Values are whole steps from `min`, or `max`. 0 allows any. */
  get step(): number {
    return this.#step;
  }

  /** What is assigned is brought into the range, and to a step. */
  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    const { min, max, step } = this;
    checkNumber("A slider's value", value);
    const stepped =
      step > 0 && value < max ? add(min, Math.round((value - min) / step) * step) : value;
    this.#value = Math.min(max, Math.max(min, stepped));
  }

  /** Changes the range, and brings the value into it. */
  setRange(min: number, max: number, step = this.#step): void {
    checkNumber("A slider's min", min);
    checkNumber("A slider's max", max, min);
    this.#step = checkNumber("A slider's step", step, 0);
    this.#min = min;
    this.#max = max;
    this.value = this.#value;
  }

  override measure(): Size {
    const { theme } = this;
    const knob = Math.max(markSizeOf(theme), partSize(theme, 'sliderKnob', 'height'));
    return { width: NATURAL_WIDTH, height: knob + 2 * MARGIN };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height } = this;
    const look = lookOf(theme);
    const centre = this.#knobCentre;
    const track = partSize(theme, 'sliderTrack', 'height') || TRACK;
    const top = Math.round((height - track) / 2);
    if (!paintPart(g, this, 'sliderTrack', MARGIN, top, width - 2 * MARGIN, track)) {
      const rest = state === 'disabled' ? look.border.disabled : theme.border;
      fillBox(g, MARGIN, top, width - 2 * MARGIN, track, theme.radius, rest);
    }
    const from = this.mirrored ? centre : MARGIN;
    const filled = (this.mirrored ? width - MARGIN : centre) - from;
    if (!paintPart(g, this, 'sliderFill', Math.round(from), top, Math.round(filled), track)) {
      fillBox(g, from, top, filled, track, theme.radius, look.accent[state]);
    }
    if (!paintMark(g, this, 'sliderKnob', centre, top + track / 2)) {
      const size = markSizeOf(theme) - 2;
      const x = centre - size / 2;
      const y = top + (track - size) / 2;
      const radius = theme.radius * 2;
      if (state === 'hovered' || state === 'pressed') {
        fillBox(g, x - 4, y - 4, size + 8, size + 8, radius * 2, theme.selection);
      }
      fillBox(g, x, y, size, size, radius, look.knob[state]);
      strokeBox(g, x - 0.5, y - 0.5, size + 1, size + 1, radius, look.accent[state], 2);
    }
    super.paint(g);
  }

  override onPointerDown(pointer: WidgetPointer): boolean {
    const off = pointer.x - this.#knobCentre;
    const onKnob = Math.abs(off) <= this.#knobWidth / 2;
    this.#grip = onKnob ? off : 0;
    if (!onKnob) this.onPointerMove(pointer);
    return true;
  }

  override onPointerMove({ x }: WidgetPointer): void {
    if (this.#grip === undefined || !Number.isFinite(x)) return;
    const share = (x - this.#grip - this.#inset) / Math.max(1, this.width - 2 * this.#inset);
    this.#choose(this.min + this.#mirror(share) * (this.max - this.min));
  }

  override onPointerUp(): void {
    this.#grip = undefined;
  }

  override onPointerCancel(): void {
    this.#grip = undefined;
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (direction === 'up' || direction === 'down') return false;
    this.#nudge((direction === 'right') !== this.mirrored ? 1 : -1);
    return true;
  }

  override onKeyDown({ key }: InputEventOf<'keyDown'>): boolean {
    if (key === 'home' || key === 'end') this.#choose(key === 'home' ? this.min : this.max);
    else if (key === 'pageUp' || key === 'pageDown') this.#nudge(key === 'pageUp' ? 5 : -5);
    else return false;
    return true;
  }

  get #knobWidth(): number {
    return partSize(this.theme, 'sliderKnob', 'width') || markSizeOf(this.theme);
  }

  get #inset(): number {
    return MARGIN + this.#knobWidth / 2 - 1;
  }

  get #knobCentre(): number {
    const share = (this.#value - this.min) / (this.max - this.min) || 0;
    return this.#inset + this.#mirror(share) * (this.width - 2 * this.#inset);
  }

  #mirror(share: number): number {
    return this.mirrored ? 1 - share : share;
  }

  #nudge(steps: number): void {
    const { min, max, step } = this;
    // The max may lie between two steps, and then the first step down is a short one.
    const above = step > 0 && steps < 0 && this.#value === max;
    const from = above ? add(min, Math.ceil((max - min) / step - 1e-9) * step) : this.#value;
    this.#choose(add(from, steps * (step || (max - min) / 20)));
  }

  #choose(value: number): void {
    const before = this.#value;
    this.value = value;
    if (this.#value !== before) this.emit('change', this.#value);
  }
}

/** Adds as in decimal, so that three steps of 0.1 make 0.3. */
function add(a: number, b: number): number {
  const digits = 13 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return digits > 0 && digits <= 100 ? Number((a + b).toFixed(digits)) + 0 : a + b;
}
