import type { Size } from '../../core/geometry';
import type { Graphics } from '../../graphics/graphics';
import { CAPTION } from '../hidden-keys';
import { controlHeightOf, drawMark, fillBox, lookOf, markSizeOf } from '../look';
import { Pressable } from '../widgets/pressable';

const OPEN = [0.25, -0.12, 0.5, 0.13, 0.75, -0.12];
const FOLDED = [0.38, -0.25, 0.63, 0, 0.38, 0.25];
const INSET = 4;

/** A bar that folds what is under it. */
export class Heading extends Pressable<{ toggle: boolean }> {
  open = true;

  constructor(
    text: string,
    private readonly face: 'control' | 'accent' = 'control',
  ) {
    super({ name: text, text }, ['toggle']);
  }

  override measure(): Size {
    return { width: 0, height: controlHeightOf(this.theme) };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, face } = this;
    const look = lookOf(theme);
    const color = (face === 'accent' ? look.accentText : look.text)[state];
    const size = markSizeOf(theme);
    const left = size + 2 * INSET;
    fillBox(g, 0, 0, width, height, theme.radius, look[face][state]);
    drawMark(g, this.open ? OPEN : FOLDED, INSET, height / 2, size, color);
    this[CAPTION].draw(g, left, height / 2, width - left - INSET, color);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.open = !this.open;
    this.emit('toggle', this.open);
    return true;
  }
}
