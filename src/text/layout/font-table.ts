import { pastLimit } from '../../core/validate';
import type { Strike } from '../font/strike';
import { MAX_FONTS_PER_BLOCK } from '../limits';

/** Up to this many fonts, a search is quicker than a map and makes no garbage. */
const FEW = 8;

/** Numbers the fonts of one layout, so that a glyph can name its font in a typed array. */
export class FontTable {
  count = 0;
  readonly strikes: Strike[] = [];
  private readonly indices = new Map<Strike, number>();

  clear(): void {
    if (this.count > FEW) {
      this.indices.clear();
      this.strikes.length = FEW;
    }
    this.count = 0;
  }

  indexOf(strike: Strike): number {
    const { strikes, count } = this;
    for (let i = 0; i < count && i < FEW; i++) if (strikes[i] === strike) return i;
    const known = count > FEW ? this.indices.get(strike) : undefined;
    if (known !== undefined) return known;
    strike.checkLive();
    if (count >= MAX_FONTS_PER_BLOCK) {
      throw pastLimit('The number of fonts in a block', count + 1, MAX_FONTS_PER_BLOCK);
    }
    if (count >= FEW) this.indices.set(strike, count);
    strikes[count] = strike;
    return this.count++;
  }

  checkLive(): void {
    for (let i = 0; i < this.count; i++) this.strikes[i].checkLive();
  }
}
