import { loadError } from '../../../core/files';
import { describeValue } from '../../../core/validate';
import { type BMFontDescription, emptyDescription, GLYPH_AND_OUTLINE } from './bmfont-description';
import { type Tag, textTags, xmlTags } from './bmfont-tags';

/** Some exporters write fractions, and with the decimal comma of their locale. */
const NUMBER = /^[-+]?\d{1,10}([.,]\d+)?$/;

/** Reads the text format or the XML format. */
export function parseTextBMFont(what: string, text: string): BMFontDescription {
  const font = emptyDescription();
  const xml = text.trimStart().startsWith('<');
  for (const tag of xml ? xmlTags(text) : textTags(text)) readTag(what, tag, font);
  if (xml && font.chars.length > 0 && !/<\/font\s*>/i.test(text)) {
    throw loadError(what, 'it ends before </font>. Replace it with a whole copy.');
  }
  return font;
}

function readTag(what: string, { name, line, attributes }: Tag, font: BMFontDescription): void {
  let flaw: string | undefined;
  const string = (key: string): string => {
    const value = attributes.get(key.toLowerCase());
    if (value === undefined)
      flaw ??= `"${name}" on line ${line} has no ${key}. Export the font again.`;
    return value ?? '';
  };
  const number = (key: string, fallback?: number): number => {
    if (fallback !== undefined && !attributes.get(key.toLowerCase())) return fallback;
    const value = string(key).trim();
    if (!NUMBER.test(value))
      flaw ??= `${key} on line ${line} must be a number, but it is ${describeValue(value)}.`;
    return Math.round(Number(value.replace(',', '.')));
  };

  switch (name) {
    case 'info':
      font.face = attributes.get('face') ?? '';
      font.size = number('size', 0);
      font.bold = number('bold', 0) !== 0;
      font.italic = number('italic', 0) !== 0;
      font.charset = attributes.get('unicode') === '0' ? (attributes.get('charset') ?? '') : '';
      break;
    case 'common':
      font.lineHeight = number('lineHeight');
      font.base = number('base', font.lineHeight);
      font.packed = number('packed', 0) !== 0;
      font.outlineEncoded = number('alphaChnl', 0) === GLYPH_AND_OUTLINE;
      break;
    case 'page':
      font.pages.set(number('id', 0), string('file'));
      break;
    case 'chars':
      font.statedCount = Number(attributes.get('count')) || undefined;
      break;
    case 'char':
      font.chars.push({
        id: number('id'),
        x: number('x'),
        y: number('y'),
        width: number('width'),
        height: number('height'),
        xoffset: number('xoffset', 0),
        yoffset: number('yoffset', 0),
        xadvance: number('xadvance'),
        page: number('page', 0),
        chnl: number('chnl', 15),
      });
      break;
    case 'kerning':
      font.kernings.push({
        first: number('first'),
        second: number('second'),
        amount: number('amount'),
      });
  }
  if (flaw === undefined) return;
  // A flaw in one character or pair costs only that one.
  if (name !== 'char' && name !== 'kerning') throw loadError(what, flaw);
  (name === 'char' ? font.chars : font.kernings).pop();
  font.flaws.push(flaw);
}
