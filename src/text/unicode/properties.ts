import { findScript, SCRIPTS } from './scripts';

/** The low byte of a character's properties is its index in the list of scripts. */
export const SCRIPT_MASK = 0xff;
/** Set on every entry, so that 0 means "not looked up yet". */
export const KNOWN = 1 << 8;
/** May form one grapheme cluster with a neighbour. */
export const JOINS = 1 << 9;
/** Draws nothing and takes no room, but shaping sees it. */
export const IGNORABLE = 1 << 10;
/** A control character, tab included. */
export const CONTROL = 1 << 11;
export const HARD_BREAK = 1 << 12;
/** A space that hangs at the end of a line. */
export const SPACE = 1 << 13;
/** A space that no line breaks at. */
export const FIXED_SPACE = 1 << 14;
/** May make some text run from right to left. */
export const BIDI = 1 << 15;
/** Shown as a colour emoji by default. */
export const EMOJI = 1 << 16;
/** Of a script whose words are found with a dictionary. */
export const DICTIONARY = 1 << 17;
/** Of a script that has no spaces between its words. */
export const UNSPACED = 1 << 18;
export const LETTER = 1 << 19;
/** The fraction slash, which changes the digits around it. */
export const FRACTION = 1 << 20;
/** Punctuation that may be full-width, with one half blank. */
export const TRIMMABLE = 1 << 21;
/** Of a script whose letters touch their neighbours: by joining, or along a headline. */
export const CONNECTED = 1 << 22;
/** A letter or joiner of a script whose letters change their form to join. */
export const CURSIVE = 1 << 23;

const TESTS: readonly (readonly [number, RegExp])[] = [
  // Marks, joiners, Hangul jamo, prepended signs, and all that lies outside the BMP.
  [JOINS, /[\p{M}\p{Cf}\p{Grapheme_Extend}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f]/u],
  [JOINS, /[\ud7b0-\ud7ff\p{Cs}\u{10000}-\u{10ffff}]/u],
  [IGNORABLE, /\p{Default_Ignorable_Code_Point}/u],
  [CONTROL, /\p{Cc}/u],
  [HARD_BREAK, /[\n\r\v\f\u0085\u2028\u2029]/u],
  [SPACE, /[ \u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]/u],
  [FIXED_SPACE, /[\u00a0\u2007\u202f]/u],
  // The blocks that Unicode reserves for right-to-left scripts, and the directional controls.
  [BIDI, /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  [BIDI, /\p{Bidi_Control}/u],
  [EMOJI, /\p{Emoji_Presentation}/u],
  [DICTIONARY | UNSPACED, /[\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u],
  [UNSPACED, /[\p{scx=Hani}\p{scx=Hira}\p{scx=Kana}\p{sc=Yiii}]/u],
  [LETTER, /\p{L}/u],
  [FRACTION, /\u2044/u],
  [TRIMMABLE, /[‘’“”、。〈-】〔-〛〝-〟（），．：；［］｛｝｟｠]/u],
  [CONNECTED, /(?=[\p{L}\p{M}])[\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Sylo}\p{sc=Tirh}]/u],
  [CONNECTED | CURSIVE, /[\u0640\u07fa\u180a]/u],
];

/** By code point, filled on demand, for loops that cannot afford a call. Pages that no text touches take no memory. */
export const knownProperties = new Int32Array(0x110000);

/** The main block of Han characters, which all have the same properties. */
const FIRST_HAN = 0x4e00;
const LAST_HAN = 0x9fff;

export function isMainHan(codePoint: number): boolean {
  return codePoint >= FIRST_HAN && codePoint <= LAST_HAN;
}

function lookUp(codePoint: number): number {
  if (codePoint !== FIRST_HAN && isMainHan(codePoint)) {
    return (knownProperties[codePoint] = propertiesOf(FIRST_HAN));
  }
  const character = String.fromCodePoint(codePoint);
  let properties = KNOWN | findScript(character);
  for (const [flag, pattern] of TESTS) if (pattern.test(character)) properties |= flag;
  if (properties & LETTER && SCRIPTS[properties & SCRIPT_MASK].cursive)
    properties |= CONNECTED | CURSIVE;
  return (knownProperties[codePoint] = properties);
}

/** The flags and script of a code point. */
export function propertiesOf(codePoint: number): number {
  return knownProperties[codePoint] || lookUp(codePoint);
}

export function isAsciiLetter(unit: number): boolean {
  return ((unit | 0x20) - 0x61) >>> 0 < 26;
}

/** The code point at `index`, in UTF-16 that has no lone surrogates. */
export function codePointAt(units: Uint16Array, index: number): number {
  const unit = units[index];
  if ((unit & 0xfc00) !== 0xd800) return unit;
  return 0x10000 + ((unit & 0x3ff) << 10) + (units[index + 1] & 0x3ff);
}

/** `units[start..end)` as a string. */
export function stringOf(units: Uint16Array, start: number, end: number): string {
  return Buffer.from(units.buffer, units.byteOffset + start * 2, (end - start) * 2).toString(
    'utf16le',
  );
}
