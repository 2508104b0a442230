import type { Size } from '../../core/geometry';
import { type AxisStyle, DEFAULT_STYLE, type Style } from './style';

/** One axis of a box. Throughout the layout, NaN stands for "not set" and "not known yet". */
export class Span {
  /** The node's own `width` or `height`. */
  wanted = NaN;
  /** The exact place in the parent, and size. */
  start = 0;
  size = 0;
  /** The same, on device pixels. */
  snappedStart = 0;
  snappedSize = 0;
  /** What the children were last arranged for: the size, and how far snapping moved the box. */
  arrangedSize = NaN;
  arrangedError = 0;
  error = 0;

  constructor(public style: AxisStyle) {}

  /** The size that was asked for, in a parent with this much room. */
  fixed(room: number): number {
    return this.style.size.isSet ? this.style.size.of(room) : this.wanted;
  }

  clamp(size: number, room: number): number {
    const max = this.style.max.of(room);
    const min = this.style.min.of(room);
    const capped = size > max ? max : size;
    return Math.max(capped < min ? min : capped, this.style.paddings);
  }
}

/** What the layout knows of a node. */
export class Box {
  style: Style = DEFAULT_STYLE;
  readonly x = new Span(DEFAULT_STYLE.x);
  readonly y = new Span(DEFAULT_STYLE.y);
  visible = true;
  /** Whether it takes all of its parent's box, the padding too. It must also be anchored. */
  covers = false;
  /** Whether it and its descendants are never picked. */
  intangible = false;
  /** Whether it is a view that content scrolls in, so that what lies far outside need not be drawn. */
  scrolls = false;
  /** Whether the parent decides where it goes. */
  placed = false;
  dirty = true;
  arrangedScale = 0;
  /** Whether its children were last arranged from the right. */
  mirrored = false;
  /** How often it has been arranged. */
  revision = 0;

  /** The width that the content takes when nothing wraps. */
  naturalWidth = NaN;
  /** The height of the content, and the width that it was found for. */
  naturalHeight = 0;
  naturalHeightAt = NaN;

  /** Working values of the parent's flex line. */
  basis = 0;
  frozen = false;
  violation = 0;

  private listed: readonly Box[] | undefined;

  constructor(
    readonly measure: (availableWidth: number) => Size,
    private readonly listChildren: () => readonly Box[],
  ) {}

  get children(): readonly Box[] {
    return (this.listed ??= this.listChildren());
  }

  /** Call this when `listChildren` would give a new answer. */
  forgetChildren(): void {
    this.listed = undefined;
  }

  get inFlow(): boolean {
    return this.visible && !this.style.anchored;
  }

  setStyle(style: Style): void {
    this.style = style;
    this.x.style = style.x;
    this.y.style = style.y;
  }

  invalidate(): void {
    this.dirty = true;
    this.naturalWidth = this.naturalHeightAt = NaN;
  }
}
