import { shareAddedAccessors } from '../core/added-accessors';
import { type Color, packColor, WHITE } from '../core/color';
import type { Size } from '../core/geometry';
import { Listeners } from '../core/listeners';
import { OptionNames } from '../core/option-names';
import { SHOWN_VALUE } from '../core/shown-value';
import { checkBoolean, checkChoice, checkString } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { defaultFont, type Font, strikeOf } from '../text/api/font';
import { TEXT_BLOCK, TYPESET } from '../text/api/hidden-members';
import type { Align, TextLayoutOptions, VerticalAlign } from '../text/layout/frame';
import { MARKUP_NAMES, type MarkupOptions } from '../text/api/markup';
import { TextBlock } from '../text/api/text-block';
import type { TextStyle } from '../text/api/block-types';
import type { Hyphenator } from '../text/unicode/hyphenator';
import type { LineBreak } from '../text/unicode/strictness';
import {
  BOX,
  FOLLOW_LINK,
  HOVER_LINK,
  ON_INHERITED_CHANGE,
  OPTION_NAMES,
  UPDATE_LAYOUT,
} from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `Label`. Those of `MarkupOptions` are for its markup. */
export interface LabelOptions extends SceneNodeOptions, MarkupOptions {
  text?: string;
  markup?: boolean;
  font?: Font;
  color?: Color;
  align?: Align;
  verticalAlign?: VerticalAlign;
  wrap?: boolean;
  maxLines?: number;
  lineHeight?: number;
  lineBreak?: LineBreak;
  balanceLines?: boolean;
  hyphenation?: Hyphenator;
  trimPunctuation?: boolean;
  skipInk?: boolean;
}

/** What the listeners of a `Label` in a `UiScene` are given. */
export interface LabelEvents {
  /** The id of a link that was clicked, or activated by Enter, Space or A. */
  link: string;
  /** The id of the link that the pointer or the focus has reached, or `undefined` once they have left. */
  linkHover: string | undefined;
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
    lineHeight: true,
    lineBreak: true,
    balanceLines: true,
    hyphenation: true,
    trimPunctuation: true,
    skipInk: true,
    ...MARKUP_NAMES,
  },
  { size: 'Give a font of that size, such as Font.default({ size: 24 }).' },
);

const SHARE_ABOVE = { top: 0, center: 0.5, bottom: 1 };
const VERTICAL_ALIGNS = ['top', 'center', 'bottom'] as const;

/** Text that takes the room it needs, and wraps when the layout gives it less. */
export class Label extends SceneNode {
  static {
    shareAddedAccessors(this.prototype, [
      'block',
      'lineHeight',
      'lineBreak',
      'balanceLines',
      'hyphenation',
      'trimPunctuation',
      'skipInk',
    ]);
  }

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
  #fittedPaged = false;
  #listeners: Listeners<LabelEvents> | undefined;
  /** An index into the block's links, which outlasts a rewrite of the same text. */
  #hoveredLink = -1;

  constructor(options: LabelOptions = {}) {
    super(options);
    const { fonts, icons, animations, linkStyle, linkHoverStyle, rubyFont } = options;
    this.#names = { fonts, icons, animations, linkStyle, linkHoverStyle, rubyFont };
    this.#markup = options.markup ?? false;
    packColor((this.color = options.color) ?? WHITE);
    this.font = options.font;
    this.align = options.align ?? 'start';
    this.verticalAlign = options.verticalAlign ?? 'top';
    this.wrap = options.wrap ?? true;
    this.maxLines = options.maxLines;
    // These do not go through their setters, whose names a subclass may use for something else.
    const { lineHeight, lineBreak, balanceLines, hyphenation, trimPunctuation, skipInk } = options;
    this.#configure({ lineHeight, lineBreak, balanceLines, hyphenation, trimPunctuation, skipInk });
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

  /** From baseline to baseline, whatever the fonts. Default: what each line's fonts need. */
  get lineHeight(): number | undefined {
    return this.#block[TYPESET].frame.lineHeight;
  }
  set lineHeight(lineHeight: number | undefined) {
    if (lineHeight !== this.lineHeight) this.#configure({ lineHeight });
  }

  /** How strictly Chinese and Japanese lines break. Default: `'normal'`. */
  get lineBreak(): LineBreak {
    return this.#block[TYPESET].frame.lineBreak;
  }
  set lineBreak(lineBreak: LineBreak) {
    if (lineBreak !== this.lineBreak) this.#configure({ lineBreak });
  }

  /** Whether the lines are evened out, as for a title. Default: false. */
  get balanceLines(): boolean {
    return this.#block[TYPESET].frame.balanceLines;
  }
  set balanceLines(balanceLines: boolean) {
    if (checkBoolean('balanceLines', balanceLines) !== this.balanceLines)
      this.#configure({ balanceLines });
  }

  /** Hyphenates words at the ends of lines. */
  get hyphenation(): Hyphenator | undefined {
    return this.#block[TYPESET].frame.hyphenation;
  }
  set hyphenation(hyphenation: Hyphenator | undefined) {
    if (hyphenation !== this.hyphenation) this.#configure({ hyphenation });
  }

  /** Whether adjacent full-width punctuation is closed up. Default: true. */
  get trimPunctuation(): boolean {
    return this.#block[TYPESET].frame.trimPunctuation;
  }
  set trimPunctuation(trimPunctuation: boolean) {
    if (checkBoolean('trimPunctuation', trimPunctuation) !== this.trimPunctuation)
      this.#configure({ trimPunctuation });
  }

  /** Whether underlines leave gaps for descenders. Default: false. */
  get skipInk(): boolean {
    return this.#block[TYPESET].frame.skipInk;
  }
  set skipInk(skipInk: boolean) {
    if (checkBoolean('skipInk', skipInk) !== this.skipInk) this.#configure({ skipInk });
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

  /**
   * The block that it draws, laid out in the label's own coordinates. Ask it about lines, carets and
   * links, or set its `page` and `time`. Change the text and its options through the label.
   */
  get block(): TextBlock {
    return this[TEXT_BLOCK];
  }

  /** @internal */
  get [TEXT_BLOCK](): TextBlock {
    this[UPDATE_LAYOUT]();
    return this.#fitted();
  }

  /**
   * Calls `listener` at each event of its links, which work in a `UiScene`. Returns what removes it.
   *
   * @example
   * const hint = ui.add(new Label({ text: 'Read the [link=map]map[/link].', markup: true }));
   * hint.on('link', (id) => open(id));
   */
  on<Type extends keyof LabelEvents>(
    type: Type,
    listener: (value: LabelEvents[Type]) => void,
  ): () => void {
    return (this.#listeners ??= new Listeners<LabelEvents>(['link', 'linkHover'])).add(
      type,
      listener,
    );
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
    g.textBlock(this.#fitted());
  }

  /** @internal */
  [FOLLOW_LINK](index: number): void {
    const link = this.#written().links.at(index);
    if (link) this.#listeners?.emit('link', link.id);
  }

  /** @internal With an index of −1, no link is hovered. */
  [HOVER_LINK](index: number): void {
    const block = this.#written();
    block.hoveredLink = block.links[(this.#hoveredLink = index)];
    this.#listeners?.emit('linkHover', block.hoveredLink?.id);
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

  #fitted(): TextBlock {
    const block = this.#written();
    const paged = block.page !== undefined;
    if (this.#fittedTo !== this[BOX].revision || paged !== this.#fittedPaged)
      this.#fit(block, paged);
    return block;
  }

  #fit(block: TextBlock, paged: boolean): void {
    const { x, y, revision } = this[BOX];
    // The width before snapping is the one that was measured, so lines break in the same places.
    block.width = Math.max(0, x.size - x.style.paddings);
    // Pages differ in height, so a paged block aligns them itself.
    block.height = paged ? Math.max(0, y.size - y.style.paddings) : undefined;
    block.verticalAlign = paged ? this.#verticalAlign : 'top';
    const spare = paged ? 0 : y.size - y.style.paddings - Math.ceil(block.contentHeight);
    block.x = x.style.paddingStart;
    block.y = y.style.paddingStart + Math.round(spare * SHARE_ABOVE[this.#verticalAlign]);
    this.#fittedTo = revision;
    this.#fittedPaged = paged;
  }

  #configure(changes: TextLayoutOptions): void {
    this.#block.configure(changes);
    this.#changed();
  }

  #setText(text: string, markup: boolean): void {
    // Bad markup is refused now, and leaves the label as it was.
    if (markup) new TextBlock().writeMarkup(text, this.#names);
    this.#text = text;
    this.#markup = markup;
    this.#hoveredLink = -1;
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
    if (this.#hoveredLink >= 0) block.hoveredLink = block.links[this.#hoveredLink];
    this.#writtenColor = packColor(block.color);
    return block;
  }
}

function inherited<K extends keyof TextStyle>(node: SceneNode | undefined, key: K): TextStyle[K] {
  return node && (node.textStyle?.[key] ?? inherited(node.parent, key));
}
