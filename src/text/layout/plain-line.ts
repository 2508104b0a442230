import { toRgba } from '../../core/color';
import { defaultFont, Font } from '../font/font';
import type { Strike } from '../font/strike';
import { MAX_PLAIN_LINE } from '../shaping/ascii-pairs';
import type { TextOptions } from './immediate-text';

/**
 * One line of ASCII in one font with no frame: the scores and labels that a game draws by the
 * hundred. It needs no stage of layout but kerning, and comes out exactly as a block would.
 */
export class PlainLine {
  text = '';
  font!: Strike;
  x = 0;
  y = 0;
  readonly color = new Float64Array(4);

  /** Shapes the text into `plainIds` and `plainPens`. Returns false if it needs a block. */
  set(text: string, options: TextOptions): boolean {
    const { font = defaultFont(), color } = options;
    if (typeof text !== 'string' || text.length > MAX_PLAIN_LINE) return false;
    if (!(font instanceof Font) || !isUnframed(options)) return false;
    const { strike } = font;
    if (!strike.plain || strike.disposed || !strike.shaper.shapePlain?.(text, strike)) return false;
    this.text = text;
    this.font = strike;
    const rgba = color === undefined ? undefined : toRgba(color);
    for (let i = 0; i < 4; i++) this.color[i] = rgba ? rgba[i] : 1;
    return true;
  }
}

function isUnframed(options: TextOptions): boolean {
  const { width, height, align, verticalAlign, clip, direction, maxLines, ellipsis } = options;
  const { shrinkToFit, markup, reveal } = options;
  const any =
    width ?? height ?? align ?? verticalAlign ?? clip ?? direction ?? maxLines ?? ellipsis;
  return (any ?? shrinkToFit ?? markup ?? reveal) === undefined;
}
