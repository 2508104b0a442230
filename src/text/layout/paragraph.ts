import { nextCapacity } from '../../core/typed-arrays';
import { BidiResolver, type Direction } from '../unicode/bidi';
import { markGraphemes } from '../unicode/graphemes';
import { BIDI, HARD_BREAK, JOINS, propertiesOf } from '../unicode/properties';

const CR = 0x0d;
const LF = 0x0a;
const REPLACEMENT = 0xfffd;

/**
 * The text between two hard line breaks, and what Unicode says of it. It is the first stage of
 * layout; the later ones count offsets from its start.
 */
export class Paragraph {
  /** Where it starts in the whole text. */
  offset = 0;
  length = 0;
  /** Where the next paragraph starts in the whole text, or −1 after the last. */
  next = -1;
  /** Its UTF-16 units, with U+FFFD for lone surrogates. */
  units = new Uint16Array(256);
  /** The properties of all its characters together, so that plain text can skip whole stages. */
  properties = 0;
  /** 1 for a right-to-left paragraph. */
  level = 0;
  /** The embedding level of each unit, unless they are all 0. */
  levels: Uint8Array | undefined;
  private inside = new Uint8Array(0);
  private readonly bidi = new BidiResolver();

  read(text: string, offset: number, direction: Direction): void {
    this.offset = offset;
    this.copyUnits(text);
    const { units, length, properties } = this;
    if (properties & JOINS) {
      if (this.inside.length <= length) this.inside = new Uint8Array(units.length + 1);
      markGraphemes(units, length, this.inside);
    }
    const mixed = (properties & BIDI) !== 0 || direction === 'rtl';
    this.level = mixed ? this.bidi.resolve(units, length, direction) : 0;
    this.levels = mixed ? this.bidi.levels : undefined;
  }

  /** Whether `index` lies between two grapheme clusters, or at an end. */
  isBoundary(index: number): boolean {
    return !(this.properties & JOINS) || this.inside[index] === 0;
  }

  nextBoundary(index: number): number {
    do index++;
    while (index < this.length && !this.isBoundary(index));
    return index;
  }

  previousBoundary(index: number): number {
    do index--;
    while (index > 0 && !this.isBoundary(index));
    return index;
  }

  private copyUnits(text: string): void {
    const { offset } = this;
    const remaining = text.length - offset;
    if (this.units.length < remaining) {
      this.units = new Uint16Array(nextCapacity(this.units.length, remaining));
    }
    const { units } = this;
    let all = 0;
    let i = 0;
    this.next = -1;
    for (; i < remaining; i++) {
      const unit = text.charCodeAt(offset + i);
      const properties = propertiesOf(unit);
      units[i] = unit;
      if (properties & HARD_BREAK) {
        const pair = unit === CR && text.charCodeAt(offset + i + 1) === LF;
        this.next = offset + i + (pair ? 2 : 1);
        break;
      }
      all |= properties;
      if ((unit & 0xf800) === 0xd800) {
        const codePoint = text.codePointAt(offset + i) as number;
        all |= propertiesOf(codePoint);
        if (codePoint > 0xffff) units[++i] = 0xdc00 | (codePoint & 0x3ff);
        else units[i] = REPLACEMENT;
      }
    }
    this.length = i;
    this.properties = all;
  }
}
