import { STARTS_RIGHT_TO_LEFT } from '../widgets/caption';
import { graphemeAt } from './boundaries';

/** A shorter line is laid out whole. */
const MIN_LENGTH = 2000;
const MIN_REACH = 96;
/** In ems. Hardly any text is narrower, so the ends of a window stay out of sight. */
const NARROW_CHARACTER = 0.25;

/** The stretch of a very long line that is laid out, so that a key costs the same in any length. */
export class LineWindow {
  start = 0;
  end = 0;
  /** Gives the stretch the direction of the whole line. */
  mark = '';
  private text = '';

  /** Keeps `offset` well inside, for a view so many ems wide. Returns false if the line is short. */
  follow(text: string, offset: number, ems: number): boolean {
    const reach = Math.max(MIN_REACH, Math.ceil(ems / NARROW_CHARACTER));
    if (text.length <= Math.max(MIN_LENGTH, 4 * reach)) return false;
    const edited = text !== this.text;
    const inside =
      (this.start === 0 || offset >= this.start + reach) &&
      (offset <= this.end - reach || this.end >= text.length);
    if (inside && !edited) return true;
    if (edited) this.mark = STARTS_RIGHT_TO_LEFT.test(text) ? '\u200f' : '\u200e';
    this.text = text;
    const start = inside ? this.start : Math.max(0, offset - 2 * reach);
    this.start = graphemeAt(text, start).start;
    this.end = graphemeAt(text, start + 4 * reach).start;
    return true;
  }
}
