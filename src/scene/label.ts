import { type Color, packColor, WHITE } from '../core/color';
import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { SHOWN_VALUE } from '../core/shown-value';
import { checkChoice, checkString } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { defaultFont, type Font, strikeOf } from '../text/api/font';
import type { Align, VerticalAlign } from '../text/layout/frame';
import type { MarkupOptions } from '../text/api/markup';
import { TextBlock } from '../text/api/text-block';
import type { TextStyle } from '../text/api/block-types';
import { BOX, ON_INHERITED_CHANGE, OPTION_NAMES } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `Label`. `fonts` and `icons` are what its markup may name. */
export interface LabelOptions extends SceneNodeOptions, MarkupOptions {
  text?: string;
  markup?: boolean;
  font?: Font;
  color?: Color;
  align?: Align;
  verticalAlign?: VerticalAlign;
  wrap?: boolean;
  maxLines?: number;
}

const LABEL_OPTIONS = new OptionNames<LabelOptions>(
  'new Label()',
  {
    ...NODE_OPTIONS.names,
    text: true,
    markup: true,
    font: true,
    color: true,
    align: true,
    verticalAlign: true,
    wrap: true,
    maxLines: true,
    fonts: true,
    icons: true,
  },
  { size: 'Give a font of that size, such as Font.default({ size: 24 }).' },
);

const SHARE_ABOVE = { top: 0, center: 0.5, bottom: 1 };
const VERTICAL_ALIGNS = ['top', 'center', 'bottom'] as const;

/** Text that takes the room it needs, and wraps when the layout gives it less. */
export class Label extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = LABEL_OPTIONS;

  /** Default: that of the nearest `textStyle`, or else white. */
  color: Color | undefined;

  readonly #block = new TextBlock();
  readonly #names: MarkupOptions;
  #text = '';
  #markup: boolean;
  #font: Font | undefined;
  #verticalAlign: VerticalAlign = 'top';
  #wrap = true;
  #maxLines: number | undefined;
  #inheritedColor: Color = WHITE;
  /** The colour that the block was written in, or undefined if it must be written again. */
  #writtenColor: number | undefined;
  #unwrapped: Size | undefined;
  /** The revision of the box that the block was last fitted to. */
  #fittedTo = -1;

  constructor(options: LabelOptions = {}) {
    super(options);
    this.#names = { fonts: options.fonts, icons: options.icons };
    this.#markup = options.markup ?? false;
    packColor((this.color = options.color) ?? WHITE);
    this.font = options.font;
    this.align = options.align ?? 'start';
    this.verticalAlign = options.verticalAlign ?? 'top';
    this.wrap = options.wrap ?? true;
    this.maxLines = options.maxLines;
    this.text = options.text ?? '';
  }

  /** Setting the same text again costs nothing. */
  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (text === this.#text) return;
    this.#setText(checkString("A label's text", text), this.#markup);
  }

  /** Whether `text` has tags, such as `[b]`. Default: false. */
  get markup(): boolean {
    return this.#markup;
  }
  set markup(markup: boolean) {
    if (markup !== this.#markup) this.#setText(this.#text, markup);
  }

  /** Default: that of the nearest `textStyle`, or else the default font. */
  get font(): Font | undefined {
    return this.#font;
  }
  set font(font: Font | undefined) {
    if (font === this.#font) return;
    if (font !== undefined) strikeOf("A label's font", font);
    this.#font = font;
    this.#changed();
  }

  /** Default: `'start'`. */
  get align(): Align {
    return this.#block.align;
  }
  set align(align: Align) {
    this.#block.align = align;
  }

  /** Where the text goes in a taller box. Default: `'top'`. */
  get verticalAlign(): VerticalAlign {
    return this.#verticalAlign;
  }
  set verticalAlign(align: VerticalAlign) {
    this.#verticalAlign = checkChoice('verticalAlign', align, VERTICAL_ALIGNS);
    this.#fittedTo = -1;
  }

  /** Default: true. */
  get wrap(): boolean {
    return this.#wrap;
  }
  set wrap(wrap: boolean) {
    if (wrap === this.#wrap) return;
    this.#block.configure({ wrap });
    this.#wrap = wrap;
    this.#changed();
  }

  /** Ends the text with an ellipsis after this many lines. */
  get maxLines(): number | undefined {
    return this.#maxLines;
  }
  set maxLines(maxLines: number | undefined) {
    if (maxLines === this.#maxLines) return;
    this.#block.configure({ maxLines });
    this.#maxLines = maxLines;
    this.#changed();
  }

  /** How many grapheme clusters to draw, for a typewriter effect. Default: Infinity. */
  get reveal(): number {
    return this.#block.reveal;
  }
  set reveal(clusters: number) {
    this.#block.reveal = clusters;
  }

  /** The `reveal` at which all of the text shows. */
  get clusterCount(): number {
    return this.#written().clusterCount;
  }

  override measure(availableWidth: number): Size {
    const fits = availableWidth === Infinity;
    if (fits && this.#unwrapped) return this.#unwrapped;
    const block = this.#written();
    this.#fittedTo = -1;
    block.width = fits ? undefined : availableWidth;
    const size = { width: Math.ceil(block.contentWidth), height: Math.ceil(block.contentHeight) };
    if (fits) this.#unwrapped = size;
    return size;
  }

  override paint(g: Graphics): void {
    const block = this.#written();
    if (this.#fittedTo !== this[BOX].revision) this.#fit(block);
    g.textBlock(block);
  }

  /** @internal */
  override [ON_INHERITED_CHANGE](): void {
    this.#writtenColor = this.#unwrapped = undefined;
  }

  /** @internal */
  override [SHOWN_VALUE](name: string, other: unknown): unknown {
    if (name === 'reveal' && this.reveal === Infinity) return this.clusterCount;
    if (name === 'color') return this.color ?? inherited(this, 'color') ?? WHITE;
    return super[SHOWN_VALUE](name, other);
  }

  #fit(block: TextBlock): void {
    const { x, y, revision } = this[BOX];
    // The width before snapping is the one that was measured, so lines break in the same places.
    block.width = Math.max(0, x.size - x.style.paddings);
    const spare = y.size - y.style.paddings - Math.ceil(block.contentHeight);
    block.x = x.style.paddingStart;
    block.y = y.style.paddingStart + Math.round(spare * SHARE_ABOVE[this.#verticalAlign]);
    this.#fittedTo = revision;
  }

  #setText(text: string, markup: boolean): void {
    // Bad markup is refused now, and leaves the label as it was.
    if (markup) new TextBlock().writeMarkup(text, this.#names);
    this.#text = text;
    this.#markup = markup;
    this.#changed();
  }

  #changed(): void {
    this[ON_INHERITED_CHANGE]();
    this.invalidateLayout();
  }

  /** Compares colours by value, because a tween changes an array in place. */
  #written(): TextBlock {
    const block = this.#block;
    if (this.#writtenColor === packColor(this.color ?? this.#inheritedColor)) return block;
    this.#inheritedColor = inherited(this, 'color') ?? WHITE;
    block.font = this.#font ?? inherited(this, 'font') ?? defaultFont();
    block.color = this.color ?? this.#inheritedColor;
    if (this.#markup) block.clear().writeMarkup(this.#text, this.#names);
    else block.text = this.#text;
    this.#writtenColor = packColor(block.color);
    return block;
  }
}

function inherited<K extends keyof TextStyle>(node: SceneNode | undefined, key: K): TextStyle[K] {
  return node && (node.textStyle?.[key] ?? inherited(node.parent, key));
}
