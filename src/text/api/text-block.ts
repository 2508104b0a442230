import { shareAddedAccessors } from '../../core/added-accessors';
import { type Color, type Rgba, toRgba, WHITE } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { reloadHook } from '../../core/reload-hook';
import { SHOWN_VALUE } from '../../core/shown-value';
import { checkInteger, checkNumber, checkString, invalid } from '../../core/validate';
import { FONT_STYLE_NAMES } from '../font/font-settings';
import { type Caret, caretAt, hitTest, selectionRects, type TextPosition } from '../layout/carets';
import {
  type Align,
  type TextClip,
  Frame,
  LAYOUT_NAMES,
  type TextLayoutOptions,
  type VerticalAlign,
} from '../layout/frame';
import { imageFont, type InlineImage, type InlineImageOptions, OBJECT_REPLACEMENT } from '../layout/inline-image';
import type { Layout, PlacedGlyphs } from '../layout/layout';
import { linkAreasOf, linkAt } from '../layout/links';
import type { TextLink } from '../layout/marks';
import { checkReveal, TypesetText } from '../layout/typeset-text';
import { inkOf } from '../render/software-renderer';
import { CLIPPED, DISPLACED } from '../shaping/glyph-buffer';
import { type PlacedGlyph, STYLE_NAMES, type TextBlockOptions, type TextLine, type TextStyle } from './block-types';
import { defaultFont, Font, strikeOf } from './font';
import { TYPESET } from './hidden-members';
import { MARKUP_NAMES, type MarkupOptions, parseMarkup } from './markup';

/** Advice for the options of a font that people give to its text. */
const ON_THE_FONT = Object.fromEntries(
  Object.keys(FONT_STYLE_NAMES).map((name) => [name, `It belongs to the font: use font.with({ ${name} }).`]),
);
const CONFIGURE_OPTIONS = new OptionNames<TextLayoutOptions & TextStyle>('block.configure()', { ...STYLE_NAMES, ...LAYOUT_NAMES }, { ...ON_THE_FONT, x: 'Set block.x.', y: 'Set block.y.' });
const NEW_OPTIONS = new OptionNames<TextBlockOptions>('new TextBlock()', { ...CONFIGURE_OPTIONS.names, x: true, y: true }, { ...ON_THE_FONT, text: 'Call block.write(text).', markup: 'Call block.writeMarkup(text).', reveal: 'Set block.reveal.', time: 'Set block.time.', page: 'Set block.page.' });
const WRITE_OPTIONS = new OptionNames<TextStyle>('block.write()', STYLE_NAMES, ON_THE_FONT);
const IMAGE_OPTIONS = new OptionNames<InlineImageOptions & TextStyle>('block.writeImage()', { ...STYLE_NAMES, width: true, height: true, offset: true });
const MARKUP_OPTIONS = new OptionNames<MarkupOptions>('block.writeMarkup()', MARKUP_NAMES);

/**
 * Text in mixed fonts and colours, laid out once and drawn by any renderer. Layout happens when a
 * result is first needed after a change; moving a block needs none.
 *
 * @example
 * const block = new TextBlock({ x: 20, y: 20, width: 300, align: 'justify' });
 * block.write('Take the ').write('red', { color: 'tomato' }).write(' key.');
 */
export class TextBlock {
  static {
    shareAddedAccessors(this.prototype, ['time', 'page', 'pageCount', 'links', 'hoveredLink']);
  }

  /** @internal */
  readonly [TYPESET] = new TypesetText();
  #options: TextLayoutOptions;
  #currentFont: Font;
  #currentColor: Rgba;
  #cachedLines: readonly TextLine[] | undefined;
  /** The page that was showing when the lines were cached. */
  #cachedPage: number | undefined;

  constructor(options: TextBlockOptions = {}) {
    NEW_OPTIONS.checkNew(options, new.target, TextBlock);
    this.#options = { ...options };
    this[TYPESET].frame.set(options);
    this.x = options.x ?? 0;
    this.y = options.y ?? 0;
    this.#currentFont = options.font ?? defaultFont();
    this.#currentColor = [...toRgba(options.color ?? WHITE)];
    this.clear();
    reloadHook.observer?.made(this);
  }

  /** The left edge. */
  get x(): number {
    return this[TYPESET].x;
  }
  set x(x: number) {
    this[TYPESET].x = checkNumber('x', x);
    this.#cachedLines = undefined;
  }

  /** The top edge. */
  get y(): number {
    return this[TYPESET].y;
  }
  set y(y: number) {
    this[TYPESET].y = checkNumber('y', y);
    this.#cachedLines = undefined;
  }

  get width(): number | undefined {
    return this.#options.width;
  }
  set width(width: number | undefined) {
    if (width !== this.#options.width) this.configure({ width });
  }

  get height(): number | undefined {
    return this.#options.height;
  }
  set height(height: number | undefined) {
    if (height !== this.#options.height) this.configure({ height });
  }

  get align(): Align {
    return this[TYPESET].frame.align;
  }
  set align(align: Align) {
    if (align !== this.align) this.configure({ align });
  }

  get verticalAlign(): VerticalAlign {
    return this[TYPESET].frame.verticalAlign;
  }
  set verticalAlign(verticalAlign: VerticalAlign) {
    if (verticalAlign !== this.verticalAlign) this.configure({ verticalAlign });
  }

  get clip(): TextClip {
    return this[TYPESET].frame.clip;
  }
  set clip(clip: TextClip) {
    if (clip !== this.clip) this.configure({ clip });
  }

  /** The font of what is written from now on. */
  get font(): Font {
    return this.#currentFont;
  }
  set font(font: Font) {
    this.write('', { font });
    this.#currentFont = font;
  }

  /** The colour of what is written from now on. */
  get color(): Color {
    return this.#currentColor;
  }
  set color(color: Color) {
    this.#currentColor = [...toRgba(color)];
  }

  /** All that has been written. Setting it replaces that, in the block's font and colour. */
  get text(): string {
    return this[TYPESET].content.text;
  }
  set text(text: string) {
    checkString('The text', text);
    this.clear().write(text);
  }

  /** How many grapheme clusters to draw, for a typewriter effect. Layout is not affected. Default: Infinity. */
  get reveal(): number {
    return this[TYPESET].reveal;
  }
  set reveal(clusters: number) {
    this[TYPESET].reveal = checkReveal(clusters);
  }

  /** @internal */
  [SHOWN_VALUE](name: string): unknown {
    return name === 'reveal' && this.reveal === Infinity ? this.clusterCount : undefined;
  }

  /** The number of grapheme clusters: what `reveal` must reach to show all the text. */
  get clusterCount(): number {
    return this[TYPESET].graphemes.length;
  }

  /** The seconds that its animation tags show. Default: `undefined`, which follows the game's clock. */
  get time(): number | undefined {
    return this[TYPESET].time;
  }
  set time(seconds: number | undefined) {
    this[TYPESET].time = seconds === undefined ? undefined : checkNumber('time', seconds);
  }

  /**
   * The one page to draw, from 0. A page holds the lines that fit `height`, or those up to a `[page]`
   * tag. Default: `undefined`, which draws all the lines.
   */
  get page(): number | undefined {
    return this[TYPESET].page;
  }
  set page(page: number | undefined) {
    this[TYPESET].page = page === undefined ? undefined : checkInteger('page', page, 0);
  }

  get pageCount(): number {
    return this[TYPESET].pages.length;
  }

  /** The ranges that were written as `[link=id]`, in order. */
  get links(): readonly TextLink[] {
    return this[TYPESET].content.landmarks.links;
  }

  /** The one of `links` that is drawn in the hover style. Setting it needs no layout. */
  get hoveredLink(): TextLink | undefined {
    return this[TYPESET].hoveredLink;
  }
  set hoveredLink(link: TextLink | undefined) {
    if (link !== undefined && typeof link?.id !== 'string') throw invalid('hoveredLink', 'one of block.links, or undefined', link);
    this[TYPESET].hoveredLink = link;
  }

  /** The width of the widest line. */
  get contentWidth(): number {
    return this[TYPESET].layout.width;
  }

  /** The height of all the lines. */
  get contentHeight(): number {
    return this[TYPESET].layout.height;
  }

  /** Whether `maxLines` left some text out. */
  get truncated(): boolean {
    return this[TYPESET].layout.truncated;
  }

  /** What `shrinkToFit` multiplied the fonts' sizes by. */
  get fontScale(): number {
    return this[TYPESET].layout.fontScale;
  }

  get lines(): readonly TextLine[] {
    const { lines, top } = this[TYPESET].layout;
    if (this.#cachedPage !== this[TYPESET].page) this.#cachedLines = undefined;
    this.#cachedPage = this[TYPESET].page;
    return (this.#cachedLines ??= Array.from({ length: lines.count }, (_, i) => ({
      start: lines.starts[i],
      end: lines.ends[i],
      x: this.x + lines.x[i],
      baseline: this.y + top + lines.baselines[i],
      width: lines.widths[i],
      top: this.y + top + lines.tops[i],
      height: lines.bottoms[i] - lines.tops[i],
    })));
  }

  /** The layout box: the smallest rectangle around all the lines, or those of the page. */
  get bounds(): Rect {
    const { lines, top, height, firstLine, endLine } = this[TYPESET].layout;
    let left = Infinity;
    let right = -Infinity;
    for (let i = firstLine; i < endLine; i++) {
      left = Math.min(left, lines.x[i]);
      right = Math.max(right, lines.x[i] + lines.widths[i]);
    }
    const start = lines.tops[firstLine];
    const end = endLine === lines.count ? height : lines.bottoms[endLine - 1];
    return { x: this.x + left, y: this.y + top + start, width: right - left, height: end - start };
  }

  /** The smallest rectangle of whole pixels around all that is drawn, effects included. */
  get inkBounds(): Rect {
    return inkOf(this[TYPESET], 1) ?? { x: this.x, y: this.y, width: 0, height: 0 };
  }

  /**
   * Changes any of the options that shape the block. `undefined` restores an option's default.
   * `font` and `color` hold for what is written from now on.
   */
  configure(changes: TextLayoutOptions & TextStyle): this {
    CONFIGURE_OPTIONS.check(changes);
    const options = { ...this.#options, ...changes };
    // Checking first leaves the block as it was if an option is wrong.
    new Frame().set(options);
    const color = changes && 'color' in changes ? toRgba(changes.color ?? WHITE) : undefined;
    if (changes && 'font' in changes) this.font = changes.font ?? defaultFont();
    if (color) this.color = color;
    this[TYPESET].frame.set((this.#options = options));
    return this.#changed();
  }

  /** Appends text, which is never parsed. `style` holds for this text only. */
  write(text: string, style: TextStyle = {}): this {
    WRITE_OPTIONS.check(style);
    const font = strikeOf('font', style.font ?? this.#currentFont);
    this[TYPESET].content.append(
      checkString('The text', text),
      font,
      toRgba(style.color ?? this.#currentColor),
    );
    return this.#changed();
  }

  /** Appends an image, a texture or a frame, which is one character (U+FFFC) of the text. An `alpha8` image takes the text's colour. */
  writeImage(image: InlineImage, options: InlineImageOptions & TextStyle = {}): this {
    IMAGE_OPTIONS.check(options);
    const { content } = this[TYPESET];
    const base = strikeOf('font', options.font ?? this.#currentFont);
    const font = imageFont(image, base, options);
    content.append(
      OBJECT_REPLACEMENT,
      font,
      toRgba(options.color ?? this.#currentColor),
    );
    if (content.text === OBJECT_REPLACEMENT) content.baseFont = base;
    return this.write('');
  }

  /**
   * Appends text with tags, such as `[b]`, `[color=gold]`, `[icon=name]`, `[wave]`, `[link=id]` and
   * `[ruby=かぎ]`. Pass text that you did not write through `escapeMarkup`.
   */
  writeMarkup(markup: string, options: MarkupOptions = {}): this {
    MARKUP_OPTIONS.check(options);
    const { content } = this[TYPESET];
    const font = strikeOf('font', this.#currentFont);
    content.appendAll(parseMarkup(markup, font, this.#currentColor, options, content.text));
    return this.#changed();
  }

  /** Removes all text. */
  clear(): this {
    strikeOf('font', this.#currentFont);
    this[TYPESET].content.clear();
    this[TYPESET].hoveredLink = undefined;
    return this.write('');
  }

  /** The glyphs that paging and clipping keep, spaces included: line by line, from left to right, and then the line's ruby. */
  *glyphs(): Generator<PlacedGlyph, void> {
    const { layout } = this[TYPESET];
    const { lines, glyphs, annotations } = layout;
    for (let line = layout.firstLine; line < layout.endLine; line++) {
      for (let i = lines.glyphStarts[line]; i < lines.glyphStarts[line + 1]; i++) {
        if (!(glyphs.flags[i] & CLIPPED)) yield this.#placed(layout, line, glyphs, i);
      }
      if (annotations.count === 0) continue;
      for (let i = annotations.startOf(line); i < annotations.lineEnds[line]; i++) {
        if (annotations.flags[i] & CLIPPED) continue;
        yield { ...this.#placed(layout, line, annotations, i), ruby: true };
      }
    }
  }

  /**
   * The link that is drawn at a point, if any.
   *
   * @example
   * block.hoveredLink = block.linkAt(mouse.x, mouse.y);
   * if (block.hoveredLink && mouse.wasPressed()) open(block.hoveredLink.id);
   */
  linkAt(x: number, y: number): TextLink | undefined {
    return linkAt(this[TYPESET], checkNumber('x', x), checkNumber('y', y));
  }

  /** The rectangles that cover what is drawn of a link. */
  linkRects(link: TextLink): Rect[] {
    return linkAreasOf(this[TYPESET])
      .filter((area) => area.link === link)
      .map(({ x, y, width, height }) => ({ x: this.x + x, y: this.y + y, width, height }));
  }

  /** The number of the grapheme cluster that holds an offset. The end of the text gives `clusterCount`. */
  offsetToCluster(offset: number): number {
    this.#checkOffset(offset);
    return this[TYPESET].clusterAt(offset);
  }

  /** The offset at which a grapheme cluster starts. `clusterCount` gives the end of the text. */
  clusterToOffset(cluster: number): number {
    const { graphemes } = this[TYPESET];
    return graphemes[checkInteger('The number of a cluster', cluster, 0, graphemes.length)] ?? this.text.length;
  }

  /** The place in the text that is nearest to a point. */
  hitTest(x: number, y: number): TextPosition {
    return hitTest(this[TYPESET], checkNumber('x', x), checkNumber('y', y));
  }

  /** Where to draw the caret for a place. An offset given as a number belongs to the character after it. */
  caretAt(position: TextPosition | number): Caret {
    const place =
      typeof position === 'number' ? ({ offset: position, affinity: 'after' } as const) : position;
    this.#checkOffset(place?.offset);
    return caretAt(this[TYPESET], place);
  }

  /** The rectangles that cover the text between two offsets: several on a line of mixed direction. */
  selectionRects(from: number, to: number): Rect[] {
    this.#checkOffset(from);
    this.#checkOffset(to);
    return selectionRects(this[TYPESET], Math.min(from, to), Math.max(from, to));
  }

  #placed({ lines, fonts, top }: Layout, line: number, glyphs: PlacedGlyphs, i: number): PlacedGlyph {
    const displaced = glyphs.flags[i] & DISPLACED;
    return {
      font: Font.of(fonts.strikes[glyphs.fonts[i]]),
      glyphId: glyphs.ids[i],
      cluster: glyphs.clusters[i],
      x: this.x + lines.x[line] + glyphs.x[i] + (displaced ? glyphs.dx[i] : 0),
      y: this.y + top + lines.baselines[line] + (displaced ? glyphs.dy[i] : 0),
    };
  }

  #checkOffset(offset: number): void {
    checkInteger('An offset into the text', offset, 0, this.text.length);
  }

  #changed(): this {
    this[TYPESET].invalidate();
    this.#cachedLines = undefined;
    return this;
  }
}
