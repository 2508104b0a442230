import { type Rgba, WHITE } from '../../core/color';
import type { LinkLook, LinkMark, TextLink } from '../layout/marks';
import type { StyledText } from '../layout/styled-text';
import type { DrawList } from './draw-list';
import { PHASES } from './glyph-slots';
import { LAYERED, type RefCache, SINGLE, type Slot } from './ref-cache';

/** The line that is being planned: where it lies on the device, and the colour in use. */
export class LinePen<Ref> {
  scale = 1;
  tint: Rgba = WHITE;
  line = 0;
  originX = 0;
  /** On a whole pixel. */
  baseline = 0;
  exactBaseline = 0;
  /** The next glyph's place. It is a field because V8 allocates memory for a fractional argument. */
  x = 0;
  /** How far an animation moves what is drawn next, in device pixels. */
  shiftX = 0;
  shiftY = 0;
  hoveredLink: TextLink | undefined = undefined;
  /** The tinted colour of the current span. */
  readonly color = new Float64Array(4);

  constructor(
    private readonly cache: RefCache<Ref>,
    private readonly list: DrawList<Ref>,
  ) {}

  useSpan(content: StyledText, span: number): void {
    this.findColor(content, span);
    this.list.use(this.line, 0, this.color);
  }

  /** Sets `color` to that of a span. */
  findColor({ colors, marks }: StyledText, span: number): void {
    const { color, tint } = this;
    const link = this.hoveredLink && marks[span].link;
    const own = link && this.lookOf(link).color;
    if (own) for (let i = 0; i < 4; i++) color[i] = own[i] * tint[i];
    else for (let i = 0; i < 4; i++) color[i] = colors[span * 4 + i] * tint[i];
  }

  lookOf(link: LinkMark): LinkLook {
    return link.range === this.hoveredLink ? link.hoverLook : link.look;
  }

  /** Starts a line of one colour that nothing tints. */
  useColor(color: Float64Array): void {
    for (let i = 0; i < 4; i++) this.color[i] = color[i];
    this.list.use((this.line = 0), 0, color);
  }

  /** `x` in quarters of a pixel, or in whole pixels of four quarters. */
  position(phased: boolean): number {
    return (phased ? Math.floor(this.x * PHASES + 0.5) : Math.floor(this.x + 0.5) * PHASES) | 0;
  }

  /** Adds all the images of a slot. */
  add(slot: number, x: number, y: number, forcedWidth: number): void {
    const kind = this.cache.kinds[slot];
    if (kind === SINGLE) this.list.add(slot, x, y, forcedWidth);
    else if (kind === LAYERED) this.addLayers(slot, x, y, forcedWidth);
  }

  private addLayers(first: number, x: number, y: number, forcedWidth: number): void {
    const { list, line, color } = this;
    for (let slot: Slot | undefined = this.cache.slots[first]; slot; slot = slot.next) {
      list.use(line, slot.pass, color, slot.color);
      list.add(slot.index, x, y, forcedWidth);
    }
    list.use(line, 0, color);
  }
}
