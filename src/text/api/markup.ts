import { type Rgba, toRgba } from '../../core/color';
import { InkframeError } from '../../core/errors';
import { type NamesOf, OptionNames } from '../../core/option-names';
import { nearest } from '../../core/suggest';
import { checkChoice, checkFunction, checkNumber, checkString, describeValue, invalid, pastLimit } from '../../core/validate';
import { type FontStyle, mergeStyle } from '../font/font-settings';
import { Strike } from '../font/strike';
import { type Align, ALIGNS } from '../layout/frame';
import { imageFont, type InlineImage, OBJECT_REPLACEMENT } from '../layout/inline-image';
import {
  HAS_ANIMATION, HAS_BACKGROUND, HAS_LINK, HAS_PARAGRAPH_STYLE, HAS_RISE, HAS_RUBY, HAS_TIMING,
  Landmarks, type LinkLook, type LinkStyle, type Marks, NO_MARKS, type Range, type Ruby, type TextAnimation,
} from '../layout/marks';
import type { Passage, Span } from '../layout/styled-text';
import { MAX_MARKUP_DEPTH, MAX_TEXT_LENGTH } from '../limits';
import { ANIMATIONS } from './animations';
import { type Font, strikeOf } from './font';
import { markupError, readMarkup, type Tag } from './markup-syntax';

/** What the tags of a markup text may name, and how its links and ruby look. */
export interface MarkupOptions {
  fonts?: Readonly<Record<string, Font>>;
  icons?: Readonly<Record<string, InlineImage>>;
  /** Tags of your own, by name. One may take the name of a built-in tag. */
  animations?: Readonly<Record<string, TextAnimation>>;
  /** Default: an underline. */
  linkStyle?: LinkStyle;
  /** What changes in the hovered link. Default: a background in a quarter of the text's colour. */
  linkHoverStyle?: LinkStyle;
  /** Default: the font of the base, at half its size. */
  rubyFont?: Font;
}

export const MARKUP_NAMES: NamesOf<MarkupOptions> = { fonts: true, icons: true, animations: true, linkStyle: true, linkHoverStyle: true, rubyFont: true };

const LINK_STYLE = new OptionNames<LinkStyle>('The style of a link', { color: true, background: true, underline: true });

type Style = Omit<Span, 'text'>;

interface OpenTag {
  readonly tag: Tag;
  readonly outer: Style;
  /** What ends where the tag is closed. */
  range?: Range;
}

const STYLE_TAGS = new Map<string, FontStyle>([
  ['b', { bold: true }],
  ['i', { italic: true }],
  ['u', { underline: true }],
  ['s', { strikeout: true }],
]);
const TAG_NAMES = [
  ...STYLE_TAGS.keys(),
  ...'color background size font icon sup sub ruby link align indent pause speed event page'.split(' '),
  ...ANIMATIONS.keys(),
];

/** Superscripts and subscripts have the size and the rise, in ems, that browsers give them. */
const SCRIPT_SCALE = 5 / 6;
const SCRIPT_RISES = { sup: 1 / 3, sub: -1 / 5 };
const DEFAULT_INDENT_EMS = 2;
const MAX_INDENT = 100_000;
const MAX_PAUSE = 3600;
const MAX_FACTOR = 1000;
const LINE_ENDS = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g;

/**
 * Reads a markup text that will follow the text `before`. It throws before returning anything, so a
 * bad text changes no block.
 */
export function parseMarkup(markup: string, font: Strike, color: Rgba, options: MarkupOptions, before = ''): Passage {
  if (checkString('The markup', markup).length > MAX_TEXT_LENGTH) {
    throw pastLimit('The length of a markup text', markup.length, MAX_TEXT_LENGTH);
  }
  return new MarkupParser(markup, { font, color, marks: NO_MARKS }, options, before).parse();
}

/** Gives tags their meaning. */
class MarkupParser {
  private readonly spans: Span[] = [];
  private readonly landmarks = new Landmarks();
  private readonly open: OpenTag[] = [];
  private offset: number;
  private ruby: Ruby | undefined;
  /** Whether a `[page]` has just ended a line, so that a line end after it would be one too many. */
  private afterPage = false;

  constructor(
    private readonly markup: string,
    private style: Style,
    private readonly options: MarkupOptions,
    /** The last text that was not empty, which at first is all that the block has. */
    private before: string,
  ) {
    this.offset = before.length;
  }

  parse(): Passage {
    const { markup, spans, landmarks } = this;
    for (const piece of readMarkup(markup)) {
      if (typeof piece === 'string') this.addText(this.afterPage ? piece.replace(/^\r?\n/, '') : piece);
      else if (piece.closes) this.close(piece);
      else {
        try {
          this.apply(piece);
        } catch (error) {
          if (!(error instanceof InkframeError)) throw error;
          const written = describeValue(markup.slice(piece.start, piece.end));
          throw markupError(markup, piece.start, `${written} is wrong. ${error.message}`, error.code);
        }
      }
    }
    const unclosed = this.open.pop()?.tag;
    if (unclosed) throw markupError(markup, unclosed.start, `this tag is never closed. Add [/${unclosed.name}].`);
    // An empty last span keeps the base font for a line that has nothing on it.
    this.addText('');
    return { spans, landmarks, font: this.style.font };
  }

  private addText(text: string, font = this.style.font): void {
    const { color, marks } = this.style;
    this.spans.push({ text, font, color, marks });
    this.offset += text.length;
    if (text) this.before = text;
    this.afterPage = false;
    if (!this.ruby || text.search(LINE_ENDS) < 0) return;
    const { tag } = this.open.find(({ range }) => range === this.ruby) as OpenTag;
    throw markupError(this.markup, tag.start, 'this ruby runs past the end of a line. Add [/ruby] before it.');
  }

  private close({ name, start, end }: Tag): void {
    const { markup, landmarks } = this;
    const last = this.open.pop();
    const written = markup.slice(start, end);
    if (!last) throw markupError(markup, start, `${written} closes nothing.`);
    if (name && name !== last.tag.name) throw markupError(markup, start, `${written} comes where [/${last.tag.name}] is due.`);
    const { range, outer } = last;
    const link = this.style.marks.link?.range;
    this.style = outer;
    if (!range) return;
    range.end = this.offset;
    if (range === link && range.end > range.start) landmarks.links.push(Object.freeze(link));
    if (range !== this.ruby) return;
    if (range.end > range.start && this.ruby.text) landmarks.rubies.push(this.ruby);
    this.ruby = undefined;
  }

  private apply(tag: Tag): void {
    const { name, value } = tag;
    const own = this.ownAnimation(name);
    if (!own && this.applySingle(name, value)) return;
    const { open } = this;
    if (open.length === MAX_MARKUP_DEPTH) throw pastLimit('The depth of tags', open.length + 1, MAX_MARKUP_DEPTH);
    const entry: OpenTag = { tag, outer: this.style };
    const animate = own ?? builtInAnimation(name, value);
    if (animate) {
      const range = { ...this.emptyRange(), name, value: value ?? '', animate };
      entry.range = range;
      this.mark(HAS_ANIMATION, { animations: [...this.style.marks.animations, range] });
    } else if (name === 'link') entry.range = this.openLink(needed(value, 'an id'));
    else if (name === 'ruby') entry.range = this.openRuby(needed(value, 'its annotation'));
    else this.applyStyle(name, value);
    open.push(entry);
  }

  /** Applies a tag that needs no closing, and says whether it is one. */
  private applySingle(name: string, value: string | undefined): boolean {
    const { landmarks, offset } = this;
    if (name === 'icon') {
      this.addText(OBJECT_REPLACEMENT, imageFont(lookUp('icons', this.options.icons, value), this.style.font, {}));
      return true;
    }
    if (name === 'pause') {
      const seconds = checkNumber('A pause', numberOf(value), 0, MAX_PAUSE);
      landmarks.cues.push({ kind: 'pause', offset, seconds });
    } else if (name === 'event') landmarks.cues.push({ kind: 'event', offset, name: needed(value, 'a name') });
    else if (name === 'page' && value === undefined) {
      if (this.ruby) throw new InkframeError('bad-data', 'A page cannot end inside ruby.');
      if (offset > 0 && !this.before.endsWith('\n')) this.addText('\n');
      landmarks.pageStarts.push(this.offset);
      this.afterPage = true;
    } else return false;
    landmarks.kinds |= HAS_TIMING;
    return true;
  }

  private applyStyle(name: string, value: string | undefined): void {
    const { style } = this;
    const { font, marks } = style;
    const { align, indent = 0, firstIndent = 0 } = marks.paragraph ?? {};
    const fontChanges = value === undefined ? STYLE_TAGS.get(name) : undefined;
    if (fontChanges) this.changeFont(name, fontChanges);
    else if (name === 'size') this.changeFont(`size ${value}`, { size: Number(value) });
    else if (name === 'color') this.style = { ...style, color: toRgba(value ?? '') };
    else if (name === 'font') {
      this.style = { ...style, font: strikeOf('A font', lookUp('fonts', this.options.fonts, value)) };
    } else if (name === 'background') {
      this.mark(HAS_BACKGROUND, { background: { color: toRgba(value ?? ''), box: { font, rise: marks.rise } } });
    } else if ((name === 'sup' || name === 'sub') && value === undefined) {
      this.mark(HAS_RISE, { rise: marks.rise + font.size * SCRIPT_RISES[name] });
      this.changeFont(name, { size: font.size * SCRIPT_SCALE });
    } else if (name === 'align') {
      const chosen = checkChoice('The alignment', value?.toLowerCase() as Align, ALIGNS);
      this.mark(HAS_PARAGRAPH_STYLE, { paragraph: { align: chosen, indent, firstIndent } });
    } else if (name === 'indent') {
      const [all, first] = pairOf('An indent', value, [DEFAULT_INDENT_EMS * font.size, 0], MAX_INDENT);
      this.mark(HAS_PARAGRAPH_STYLE, { paragraph: { align, indent: indent + all, firstIndent: first } });
    } else if (name === 'speed') {
      const factor = checkNumber('A speed', numberOf(value), 1 / MAX_FACTOR, MAX_FACTOR);
      this.mark(HAS_TIMING, { speed: marks.speed * factor });
    } else throw this.unknownTag(name);
  }

  private openLink(id: string): Range {
    const { style, options } = this;
    if (style.marks.link) throw new InkframeError('bad-data', 'A link cannot be inside another.');
    const usual = lookOf('linkStyle', options.linkStyle, { color: undefined, background: undefined, underline: true });
    const color = usual.color ?? style.color;
    // The link's own colour goes to its spans, where a [color] inside it can change it.
    const look = { ...usual, color: undefined };
    const wash: Rgba = [color[0], color[1], color[2], color[3] / 4];
    const hoverLook = lookOf('linkHoverStyle', options.linkHoverStyle ?? { background: wash }, look);
    const range = { id, ...this.emptyRange() };
    this.style = { ...style, color };
    const box = { font: style.font, rise: style.marks.rise };
    this.mark(HAS_LINK, { link: { range, look, hoverLook, box } });
    return range;
  }

  private openRuby(annotation: string): Range {
    if (this.ruby) throw new InkframeError('bad-data', 'Ruby cannot be inside other ruby.');
    const { font: base } = this.style;
    const { rubyFont } = this.options;
    const font = rubyFont ? strikeOf('rubyFont', rubyFont) : derive(base, 'ruby', { size: base.size / 2, letterSpacing: 0 });
    this.landmarks.kinds |= HAS_RUBY;
    this.ruby = { ...this.emptyRange(), text: annotation.replace(LINE_ENDS, ' '), font };
    return this.ruby;
  }

  private emptyRange(): Range {
    return { start: this.offset, end: this.offset };
  }

  private mark(kind: number, changes: Partial<Marks>): void {
    this.landmarks.kinds |= kind;
    this.style = { ...this.style, marks: { ...this.style.marks, ...changes } };
  }

  private changeFont(key: string, changes: FontStyle): void {
    this.style = { ...this.style, font: derive(this.style.font, key, changes) };
  }

  private ownAnimation(name: string): TextAnimation | undefined {
    const { animations } = this.options;
    const key = animations && Object.keys(animations).find((own) => own.toLowerCase() === name);
    return key ? checkFunction(`The animation "${key}"`, animations[key]) : undefined;
  }

  private unknownTag(name: string): InkframeError {
    if (TAG_NAMES.includes(name)) return new InkframeError('bad-data', `[${name}] takes no value.`);
    const names = [...TAG_NAMES, ...Object.keys(this.options.animations ?? {})];
    const near = name.length > 3 ? nearest(name, names) : undefined;
    const guess = near ? `Did you mean [${near}]? ` : '';
    const list = names.map((known) => `[${known}]`).join(', ');
    return new InkframeError('bad-data', `${guess}The tags are ${list}. Write "[[" for a bracket.`);
  }
}

function derive(font: Strike, key: string, changes: FontStyle): Strike {
  return font.relative(`tag ${key}`, () => new Strike(font.select, mergeStyle(font.style, changes), font.fallbacks));
}

function builtInAnimation(name: string, value: string | undefined): TextAnimation | undefined {
  return ANIMATIONS.get(name)?.(...pairOf('A strength or speed', value, [1, 1], MAX_FACTOR));
}

function lookOf(option: string, style: LinkStyle | undefined, defaults: LinkLook): LinkLook {
  if (style === undefined) return defaults;
  if (typeof style !== 'object' || style === null) throw invalid(option, "an object such as { color: 'gold' }", style);
  LINK_STYLE.check(style);
  const { color, background, underline = defaults.underline } = style;
  return {
    color: color === undefined ? defaults.color : [...toRgba(color)],
    background: background === undefined ? defaults.background : [...toRgba(background)],
    underline,
  };
}

function needed(value: string | undefined, what: string): string {
  if (value === undefined) throw new InkframeError('bad-data', `It needs ${what}, after "=".`);
  return value;
}

function numberOf(value: string | undefined): number {
  const number = needed(value, 'a number').trim() === '' ? NaN : Number(value);
  if (Number.isNaN(number)) throw new InkframeError('bad-data', `${describeValue(value)} is not a number.`);
  return number;
}

/** One number or two, with a comma between them. */
function pairOf(what: string, value: string | undefined, defaults: [number, number], limit: number): [number, number] {
  const parts = value?.split(',') ?? [];
  if (parts.length > 2) throw new InkframeError('bad-data', 'It takes at most two numbers.');
  const [first = defaults[0], second = defaults[1]] = parts.map((part) => checkNumber(what, numberOf(part), -limit, limit));
  return [first, second];
}

function lookUp<T>(option: string, table: Readonly<Record<string, T>> | undefined, name = ''): T {
  if (table && Object.hasOwn(table, name)) return table[name];
  throw new InkframeError('not-found', `The "${option}" option has no ${describeValue(name)}.`);
}
