import { KEY_CODES, type KeyCode } from '../../platform/sdl/key-codes';
import { invalid } from '../core/validate';
import { checkKey, findKey, type Key } from '../input/keys';

// prettier-ignore
const SYMBOLS: Partial<Record<KeyCode, string>> = {
  Minus: '-', Equal: '=', BracketLeft: '[', BracketRight: ']', Backslash: '\\', Semicolon: ';',
  Quote: "'", Backquote: '`', Comma: ',', Period: '.', Slash: '/', ContextMenu: 'menu',
  ControlLeft: 'ctrl', ControlRight: 'ctrl', NumpadEnter: 'enter',
};

function symbolOf(code: KeyCode): string {
  const name = code.replace(/^(Key|Digit|Arrow)|(?<=Shift|Alt|Meta)(Left|Right)$/, '');
  const symbol = SYMBOLS[code] ?? findKey(name.toLowerCase());
  return symbol ?? '';
}

/** The place and the symbol of a key on a US keyboard, given either. */
export function locateKey(name: Key): { code: KeyCode; key: string } {
  const wanted = checkKey(name);
  for (const code of KEY_CODES as ReadonlySet<KeyCode>) {
    const key = symbolOf(code);
    if (code === wanted || key === wanted) return { code, key };
  }
  throw invalid('The key to press', 'one that a US keyboard has (for text, use type())', name);
}
