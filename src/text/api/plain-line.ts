import { toRgba } from '../../core/color';
import { noteInstalledText } from '../font/shipped-fonts';
import type { Strike } from '../font/strike';
import type { ShapedLine } from '../render/draw-planner';
import { MAX_PLAIN_LINE } from '../shaping/ascii-pairs';
import { shaperOf } from '../shaping/shapers';
import { defaultFont, Font } from './font';
import { TEXT_NAMES, type TextOptions } from './immediate-text';

/**
 * The options that a plain line can handle. Any other sends the text to a block, so an option that
 * is added to `g.text` is drawn correctly without a change here. `wrap` does nothing without a width.
 */
const HANDLED: readonly (keyof TextOptions)[] = ['font', 'color', 'wrap'];
const NEED_A_BLOCK = (Object.keys(TEXT_NAMES) as (keyof TextOptions)[]).filter((name) => !HANDLED.includes(name));

/**
 * One line of ASCII in one font with no frame: the scores and labels that a game draws by the
 * hundred. It needs no stage of layout but kerning, and comes out exactly as a block would.
 */
export class PlainLine implements ShapedLine {
  text = '';
  font!: Strike;
  x = 0;
  y = 0;
  readonly color = new Float64Array(4);

  /** Shapes the text into `plainIds` and `plainPens`. Returns false if it needs a block. */
  set(text: string, options: TextOptions): boolean {
    const { font = defaultFont(), color } = options;
    if (typeof text !== 'string' || text.length > MAX_PLAIN_LINE) return false;
    if (!(font instanceof Font) || !canHandle(options)) return false;
    const { strike } = font;
    if (!strike.unadorned || strike.disposed) return false;
    if (!shaperOf(strike).shapePlainLine?.(text, strike)) return false;
    if (strike.select.installed) noteInstalledText(strike, text, 0, text.length);
    this.text = text;
    this.font = strike;
    const rgba = color === undefined ? undefined : toRgba(color);
    for (let i = 0; i < 4; i++) this.color[i] = rgba ? rgba[i] : 1;
    return true;
  }
}

/** Whether the options ask for nothing but what is in {@link HANDLED}. */
function canHandle(options: TextOptions): boolean {
  return isFontAndColor(options) || NEED_A_BLOCK.every((name) => options[name] == null);
}

/** A quick answer for the usual options. An instance of a class may have getters that a loop misses. */
function isFontAndColor(options: TextOptions): boolean {
  for (const name in options) if (name !== 'font' && name !== 'color') return false;
  return options.constructor === Object;
}
