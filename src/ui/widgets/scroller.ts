import { checkNumber } from '../../core/validate';

const PIXELS_PER_NOTCH = 60;

/** A scroll position along one axis, kept within content whose size may change at any time. */
export class Scroller {
  /** Whether it keeps to the end as the content grows, once it is there. */
  sticky = false;
  private wanted = 0;

  constructor(
    private readonly viewLength: () => number,
    private readonly contentLength: () => number,
  ) {}

  get range(): number {
    return Math.max(0, this.contentLength() - this.viewLength());
  }

  /** In whole pixels, which keeps edges sharp. */
  get offset(): number {
    return Math.round(Math.min(this.wanted, this.range));
  }

  set offset(offset: number) {
    const { range } = this;
    this.wanted = this.sticky && offset >= range ? Infinity : Math.max(0, Math.min(offset, range));
  }

  get stuck(): boolean {
    return this.wanted === Infinity;
  }

  /** Returns whether it moved. */
  scrollBy(pixels: number): boolean {
    const before = Math.min(this.wanted, this.range);
    this.offset = before + pixels;
    return Math.min(this.wanted, this.range) !== before;
  }

  wheel(notches: number): boolean {
    return this.scrollBy(notches * PIXELS_PER_NOTCH);
  }

  /** Scrolls as little as shows a span of the content, or as fills the view with it. */
  reveal(start: number, end: number): void {
    const last = end - this.viewLength();
    this.offset = Math.min(Math.max(this.offset, Math.min(start, last)), Math.max(start, last));
  }
}

/** A position to scroll to, where `Infinity` is the end. */
export function checkOffset(name: string, pixels: number): number {
  return pixels === Infinity || pixels === -Infinity ? pixels : checkNumber(name, pixels);
}

/** Turns the wheel for a view that may scroll both ways. Returns whether it moved. */
export function wheelBoth(
  { dx, dy, shift }: { dx: number; dy: number; shift?: boolean },
  sideways: Scroller | undefined,
  upright: Scroller | undefined,
  mirrored: boolean,
): boolean {
  // Most mice have one wheel.
  const turned = Boolean(sideways?.range) && (shift || !upright?.range);
  const across = sideways?.wheel((mirrored ? -dx : dx) + (turned ? dy : 0)) ?? false;
  return (!turned && dy !== 0 && (upright?.wheel(dy) ?? false)) || across;
}
