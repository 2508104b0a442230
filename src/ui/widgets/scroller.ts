const PIXELS_PER_NOTCH = 60;

/** A vertical scroll position, kept within content whose size may change at any time. */
export class Scroller {
  private wanted = 0;

  constructor(
    private readonly viewHeight: () => number,
    private readonly contentHeight: () => number,
  ) {}

  get range(): number {
    return Math.max(0, this.contentHeight() - this.viewHeight());
  }

  /** In whole pixels, which keeps edges sharp. */
  get offset(): number {
    return Math.round(Math.min(this.wanted, this.range));
  }

  set offset(offset: number) {
    this.wanted = Math.max(0, Math.min(offset, this.range));
  }

  /** Returns whether it moved. */
  scrollBy(pixels: number): boolean {
    const before = Math.min(this.wanted, this.range);
    this.offset = before + pixels;
    return this.wanted !== before;
  }

  wheel(notches: number): boolean {
    return this.scrollBy(notches * PIXELS_PER_NOTCH);
  }

  /** Scrolls as little as shows a span of the content, or as fills the view with it. */
  reveal(top: number, bottom: number): void {
    const last = bottom - this.viewHeight();
    this.offset = Math.min(Math.max(this.offset, Math.min(top, last)), Math.max(top, last));
  }
}
