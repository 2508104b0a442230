import { KEY_CODES, type KeyCode } from '../../platform/sdl/key-codes';
import { invalid } from '../core/validate';

// prettier-ignore
const NAMED_KEYS = [
  'space', 'enter', 'escape', 'tab', 'backspace', 'delete', 'insert',
  'left', 'right', 'up', 'down', 'home', 'end', 'pageUp', 'pageDown',
  'shift', 'ctrl', 'alt', 'meta', 'menu', 'capsLock', 'numLock', 'scrollLock',
  'printScreen', 'pause',
  'f1', 'f2', 'f3', 'f4', 'f5', 'f6', 'f7', 'f8', 'f9', 'f10', 'f11', 'f12',
] as const;

/**
 * A key, by what the user's layout makes of it: a name, or the one character that it types with no
 * modifier (`'w'`, `'7'`, `'/'`, `'é'`). Or by its place on the keyboard, whatever the layout
 * (`'KeyW'`, `'ShiftLeft'`).
 */
export type Key = (typeof NAMED_KEYS)[number] | KeyCode | (string & {});

/** Lower-case spellings, and the names that they stand for. */
const NAMES = new Map<string, Key>([
  ...NAMED_KEYS.map((key) => [key.toLowerCase(), key] as const),
  ...NAMED_KEYS.map((key) => [key, key] as const),
  // Listed so that polling them does not make a lower-case copy each time.
  ...Array.from('abcdefghijklmnopqrstuvwxyz0123456789', (key) => [key, key] as const),
  [' ', 'space'],
  ['return', 'enter'],
]);

/** The one spelling of a key, or `undefined` for a name that is not known. */
export function findKey(name: string): Key | undefined {
  if (KEY_CODES.has(name)) return name;
  const lower = NAMES.has(name) ? name : name.toLowerCase();
  return NAMES.get(lower) ?? (name.length === 1 ? lower : undefined);
}

/** A Cyrillic, Greek or Thai layout has no C, so its keys also stand for the letters in their places. */
export function latinLetterOf(code: string, key: string): Key | undefined {
  const isForeign = key > '\x7f' && code.startsWith('Key') && !/\p{Script=Latin}/u.test(key);
  return isForeign ? code.slice(3).toLowerCase() : undefined;
}

/** As {@link findKey}, but a misspelt key is an error and not a key that is never down. */
export function checkKey(name: string): Key {
  const key = typeof name === 'string' ? findKey(name) : undefined;
  if (key === undefined) {
    throw invalid(
      'A key',
      `one character, a place such as KeyW, or one of ${NAMED_KEYS.join(', ')}`,
      name,
    );
  }
  return key;
}
