import { type ErrorCode, InkframeError } from '../../core/errors';
import { checkString, describeValue } from '../../core/validate';
import { MAX_TAG_VALUE } from '../limits';

/** A tag as it was written. */
export interface Tag {
  readonly closes: boolean;
  /** In lower case. */
  readonly name: string;
  readonly value: string | undefined;
  /** Its offsets in the markup. */
  readonly start: number;
  readonly end: number;
}

/** Stands for `]`, which would end a tag's value. */
const CLOSING_BRACKET = '[rb]';
const TAG_START = /\[(\/?)([a-z][\w-]{0,63})?([=\]])/iy;

/**
 * Makes any text, such as a player's name, safe to put into markup: it will show as it is. That holds
 * inside the value of a tag too.
 *
 * @example
 * block.writeMarkup(`[link=${escapeMarkup(name)}]${escapeMarkup(name)}[/link] has joined.`);
 */
export function escapeMarkup(text: string): string {
  return checkString('The text', text).replace(/[[\]]/g, (bracket) => (bracket === '[' ? '[[' : CLOSING_BRACKET));
}

/** The escape at `at`, if there is one: how it is written, and what it stands for. */
function escapeAt(markup: string, at: number): readonly [written: string, meant: string] | undefined {
  if (markup[at + 1] === '[') return ['[[', '['];
  return markup.slice(at, at + 4).toLowerCase() === CLOSING_BRACKET ? [CLOSING_BRACKET, ']'] : undefined;
}

/** The pieces of text and the tags of a markup text, in order. */
export function* readMarkup(markup: string): Generator<string | Tag, void> {
  let text = '';
  let from = 0;
  for (let at = markup.indexOf('['); at >= 0; at = markup.indexOf('[', from)) {
    text += markup.slice(from, at);
    const escape = escapeAt(markup, at);
    if (escape) {
      text += escape[1];
      from = at + escape[0].length;
      continue;
    }
    if (text) yield text;
    text = '';
    const tag = readTag(markup, at);
    from = tag.end;
    yield tag;
  }
  text += markup.slice(from);
  if (text) yield text;
}

function readTag(markup: string, start: number): Tag {
  const noTag = (): InkframeError =>
    markupError(markup, start, 'this "[" starts no tag. Write "[[" for a bracket, or use escapeMarkup().');
  TAG_START.lastIndex = start;
  const match = TAG_START.exec(markup);
  if (!match) throw noTag();
  let at = TAG_START.lastIndex;
  let value: string | undefined;
  if (match[3] === '=') {
    for (value = ''; markup[at] !== ']'; ) {
      const escape = markup[at] === '[' ? escapeAt(markup, at) : [markup[at], markup[at]];
      if (!escape || at >= markup.length) throw noTag();
      value += escape[1];
      at += escape[0].length;
      if (value.length <= MAX_TAG_VALUE) continue;
      const reason = `this tag's value is past the limit of ${MAX_TAG_VALUE} characters. Is its "]" missing?`;
      throw markupError(markup, start, reason, 'limit-exceeded');
    }
    at++;
  }
  return { closes: match[1] === '/', name: (match[2] ?? '').toLowerCase(), value, start, end: at };
}

export function markupError(markup: string, at: number, reason: string, code: ErrorCode = 'bad-data'): InkframeError {
  const lines = markup.slice(0, at).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  return new InkframeError(code, `Cannot read the markup ${describeValue(markup)} at ${place}: ${reason}`);
}
