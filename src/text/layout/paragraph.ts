import { nextCapacity } from '../../core/typed-arrays';
import { BidiResolver, type TextDirection } from '../unicode/bidi';
import { markGraphemes } from '../unicode/graphemes';
import {
  BIDI,
  codePointAt,
  HARD_BREAK,
  JOINS,
  KNOWN,
  knownProperties,
  propertiesOf,
} from '../unicode/properties';

const CR = 0x0d;
const LF = 0x0a;
/** From this length, copying a string natively is worth the call. */
const NATIVE_COPY = 48;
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
  /** The properties of all its characters together, so that stages that none needs are skipped. */
  properties = 0;
  /** The bits of all its units together: below 128 for pure ASCII. */
  unitBits = 0;
  /** 1 for a right-to-left paragraph. */
  level = 0;
  /** The embedding level of each unit, unless they are all 0. */
  levels: Uint8Array | undefined;
  /** The whole text, which is quicker to read from an array than from a string. */
  private source = new Uint16Array(256);
  private sourceBytes = Buffer.from(this.source.buffer);
  private inside = new Uint8Array(0);
  private readonly bidi = new BidiResolver();

  /** Reads the paragraph at `offset`. A text's paragraphs must be read in order. */
  read(text: string, offset: number, direction: TextDirection): void {
    this.offset = offset;
    if (offset === 0) this.load(text);
    this.copyUnits(text.length);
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

  private load(text: string): void {
    const { length } = text;
    if (this.source.length <= length) {
      this.source = new Uint16Array(nextCapacity(this.source.length, length + 1));
      this.sourceBytes = Buffer.from(this.source.buffer);
      this.units = new Uint16Array(this.source.length);
    }
    const { source } = this;
    if (length >= NATIVE_COPY) this.sourceBytes.write(text, 'utf16le');
    else for (let i = 0; i < length; i++) source[i] = text.charCodeAt(i);
    source[length] = 0;
  }

  private copyUnits(textLength: number): void {
    const { offset, source, units } = this;
    const remaining = textLength - offset;
    let i = 0;
    this.next = -1;
    this.properties = this.unitBits = 0;
    while ((i = this.copyOrdinary(i, remaining)) < remaining) {
      const unit = (units[i] = source[offset + i]);
      const following = source[offset + i + 1];
      if (propertiesOf(unit) & HARD_BREAK) {
        this.next = offset + i + (unit === CR && following === LF ? 2 : 1);
        break;
      }
      this.properties |= propertiesOf(unit);
      this.unitBits |= unit;
      if ((unit & 0xfc00) === 0xd800 && (following & 0xfc00) === 0xdc00) {
        units[i + 1] = following;
        this.properties |= propertiesOf(codePointAt(units, i++));
      } else if ((unit & 0xf800) === 0xd800) units[i] = REPLACEMENT;
      i++;
    }
    this.length = i;
  }

  /** Copies units that need no second look, and returns the first that does. */
  private copyOrdinary(start: number, end: number): number {
    const { offset, source, units } = this;
    let all = this.properties;
    let bits = this.unitBits;
    let i = start;
    for (; i < end; i++) {
      const unit = source[offset + i];
      const properties = knownProperties[unit];
      if ((properties & (KNOWN | HARD_BREAK | JOINS)) !== KNOWN) break;
      units[i] = unit;
      all |= properties;
      bits |= unit;
    }
    this.properties = all;
    this.unitBits = bits;
    return i;
  }
}
