import { toRgba } from '../../core/color';
import { type ErrorCode, InkframeError } from '../../core/errors';
import type { NamesOf } from '../../core/option-names';
import { checkString, describeValue, pastLimit } from '../../core/validate';
import type { Image } from '../../image/image';
import { type FontStyle, mergeStyle } from '../font/font-settings';
import { Strike } from '../font/strike';
import { imageFont, OBJECT_REPLACEMENT } from '../layout/inline-image';
import type { Span } from '../layout/styled-text';
import { MAX_MARKUP_DEPTH, MAX_TEXT_LENGTH } from '../limits';
import { type Font, strikeOf } from './font';

/** What the `font` and `icon` tags of a markup text may name. */
export interface MarkupOptions {
  fonts?: Readonly<Record<string, Font>>;
  icons?: Readonly<Record<string, Image>>;
}

export const MARKUP_NAMES: NamesOf<MarkupOptions> = { fonts: true, icons: true };

type Style = Omit<Span, 'text'>;

/** Room for any colour or name. It also bounds the search for a closing bracket. */
const TAG = /\[(\/?)([a-z]*)(?:=([^[\]\r\n]{1,128}))?\]/iy;

const STYLE_TAGS = new Map<string, FontStyle>([
  ['b', { bold: true }],
  ['i', { italic: true }],
  ['u', { underline: true }],
  ['s', { strikeout: true }],
]);

/** Makes any text, such as a player's name, safe to put into markup: it will show as it is. */
export function escapeMarkup(text: string): string {
  return checkString('The text', text).replaceAll('[', '[[');
}

/** The spans of a markup text. It throws before returning any, so a bad text changes no block. */
export function parseMarkup(markup: string, base: Style, options: MarkupOptions): Span[] {
  if (checkString('The markup', markup).length > MAX_TEXT_LENGTH) {
    throw pastLimit('The length of a markup text', markup.length, MAX_TEXT_LENGTH);
  }
  const spans: Span[] = [];
  const open: { name: string; at: number; outer: Style }[] = [];
  let style = base;
  let from = 0;
  const addText = (end: number): void => {
    if (end > from) spans.push({ ...style, text: markup.slice(from, end) });
  };

  for (let at = markup.indexOf('['); at >= 0; at = markup.indexOf('[', from)) {
    if (markup[at + 1] === '[') {
      addText(at + 1);
      from = at + 2;
      continue;
    }
    addText(at);
    TAG.lastIndex = at;
    const match = TAG.exec(markup);
    if (!match)
      throw markupError(
        markup,
        at,
        'this "[" starts no tag. Write "[[" for a bracket, or use escapeMarkup().',
      );
    from = TAG.lastIndex;
    const [tag, closes, written, value] = match;
    const name = written.toLowerCase();
    if (closes) {
      const last = open.pop();
      if (!last) throw markupError(markup, at, `${tag} closes nothing.`);
      if (name && name !== last.name)
        throw markupError(markup, at, `${tag} comes where [/${last.name}] is due.`);
      style = last.outer;
      continue;
    }
    try {
      if (name === 'icon') {
        const font = imageFont(lookUp('icons', options.icons, value), style.font, {});
        spans.push({ font, color: style.color, text: OBJECT_REPLACEMENT });
      } else {
        if (open.length === MAX_MARKUP_DEPTH)
          throw pastLimit('The depth of tags', open.length + 1, MAX_MARKUP_DEPTH);
        open.push({ name, at, outer: style });
        style = applyTag(name, value, style, options);
      }
    } catch (error) {
      if (!(error instanceof InkframeError)) throw error;
      throw markupError(markup, at, `${describeValue(tag)} is wrong. ${error.message}`, error.code);
    }
  }
  addText(markup.length);
  const unclosed = open.pop();
  if (unclosed)
    throw markupError(markup, unclosed.at, `this tag is never closed. Add [/${unclosed.name}].`);
  // An empty last span keeps the base font for a line that has nothing on it.
  return [...spans, { ...base, text: '' }];
}

function applyTag(
  name: string,
  value: string | undefined,
  { font, color }: Style,
  options: MarkupOptions,
): Style {
  if (name === 'color') return { font, color: toRgba(value ?? '') };
  if (name === 'font')
    return { font: strikeOf('A font', lookUp('fonts', options.fonts, value)), color };
  const changes =
    name === 'size' ? { size: Number(value) } : value ? undefined : STYLE_TAGS.get(name);
  if (!changes) {
    const tags = '[b], [i], [u], [s], [color=…], [size=…], [font=…] and [icon=…]';
    throw new InkframeError('bad-data', `The tags are ${tags}. Write "[[" for a bracket.`);
  }
  const derive = (): Strike =>
    new Strike(font.select, mergeStyle(font.style, changes), font.fallbacks);
  return { font: font.relative(`tag ${name} ${value}`, derive), color };
}

function lookUp<T>(option: string, table: Readonly<Record<string, T>> | undefined, name = ''): T {
  if (table && Object.hasOwn(table, name)) return table[name];
  throw new InkframeError('not-found', `The "${option}" option has no ${describeValue(name)}.`);
}

function markupError(
  markup: string,
  at: number,
  reason: string,
  code: ErrorCode = 'bad-data',
): InkframeError {
  const lines = markup.slice(0, at).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  return new InkframeError(
    code,
    `Cannot read the markup ${describeValue(markup)} at ${place}: ${reason}`,
  );
}
