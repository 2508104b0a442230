// prettier-ignore
const FROM_4 = [
  'KeyA', 'KeyB', 'KeyC', 'KeyD', 'KeyE', 'KeyF', 'KeyG', 'KeyH', 'KeyI', 'KeyJ', 'KeyK', 'KeyL',
  'KeyM', 'KeyN', 'KeyO', 'KeyP', 'KeyQ', 'KeyR', 'KeyS', 'KeyT', 'KeyU', 'KeyV', 'KeyW', 'KeyX',
  'KeyY', 'KeyZ', 'Digit1', 'Digit2', 'Digit3', 'Digit4', 'Digit5', 'Digit6', 'Digit7', 'Digit8',
  'Digit9', 'Digit0', 'Enter', 'Escape', 'Backspace', 'Tab', 'Space', 'Minus', 'Equal',
  'BracketLeft', 'BracketRight', 'Backslash', 'Backslash', 'Semicolon', 'Quote', 'Backquote',
  'Comma', 'Period', 'Slash', 'CapsLock', 'F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9',
  'F10', 'F11', 'F12', 'PrintScreen', 'ScrollLock', 'Pause', 'Insert', 'Home', 'PageUp', 'Delete',
  'End', 'PageDown', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'NumLock', 'NumpadDivide',
  'NumpadMultiply', 'NumpadSubtract', 'NumpadAdd', 'NumpadEnter', 'Numpad1', 'Numpad2', 'Numpad3',
  'Numpad4', 'Numpad5', 'Numpad6', 'Numpad7', 'Numpad8', 'Numpad9', 'Numpad0', 'NumpadDecimal',
  'IntlBackslash', 'ContextMenu', 'Power', 'NumpadEqual', 'F13', 'F14', 'F15', 'F16', 'F17', 'F18',
  'F19', 'F20', 'F21', 'F22', 'F23', 'F24',
] as const;
const FROM_135 = ['IntlRo', 'KanaMode', 'IntlYen', 'Convert', 'NonConvert'] as const;
// prettier-ignore
const FROM_224 = [
  'ControlLeft', 'ShiftLeft', 'AltLeft', 'MetaLeft',
  'ControlRight', 'ShiftRight', 'AltRight', 'MetaRight',
] as const;

/** A key by its place on the keyboard, whatever the layout. The names are those of the web. */
export type KeyCode = (typeof FROM_4 | typeof FROM_135 | typeof FROM_224)[number];

export const KEY_CODES: ReadonlySet<string> = new Set([...FROM_4, ...FROM_135, ...FROM_224]);

/** The name of an SDL scancode, which is a USB usage number. */
export function keyCodeOf(scancode: number): KeyCode | undefined {
  return FROM_4[scancode - 4] ?? FROM_135[scancode - 135] ?? FROM_224[scancode - 224];
}

/** Set in the SDL keycode of a key that types nothing; the other bits are a scancode. */
const SCANCODE_MASK = 1 << 30;

// prettier-ignore
const SYMBOLS: Record<string, string | undefined> = {
  '\b': 'backspace', '\t': 'tab', '\r': 'enter', '\x1b': 'escape', ' ': 'space', '\x7f': 'delete',
  ControlLeft: 'ctrl', ControlRight: 'ctrl', ShiftLeft: 'shift', ShiftRight: 'shift',
  AltLeft: 'alt', AltRight: 'alt', MetaLeft: 'meta', MetaRight: 'meta', ContextMenu: 'menu',
  NumpadDivide: '/', NumpadMultiply: '*', NumpadSubtract: '-', NumpadAdd: '+',
  NumpadDecimal: '.', NumpadEqual: '=',
};

/** What the keypad means with Num Lock off. SDL gives its digits either way. */
// prettier-ignore
export const KEYPAD_MOVEMENTS: Partial<Record<KeyCode, string>> = {
  Numpad7: 'home', Numpad8: 'up', Numpad9: 'pageUp', Numpad4: 'left', Numpad6: 'right',
  Numpad1: 'end', Numpad2: 'down', Numpad3: 'pageDown', Numpad0: 'insert', NumpadDecimal: 'delete',
};

/** The symbol of an SDL keycode, or `''` if it has none. */
export function symbolOf(keycode: number): string {
  if (keycode & SCANCODE_MASK) {
    const code = keyCodeOf(keycode & ~SCANCODE_MASK);
    if (!code) return '';
    const name = code.replace(/^(Arrow|Numpad)/, '');
    return SYMBOLS[code] ?? name[0].toLowerCase() + name.slice(1);
  }
  if (keycode <= 0 || keycode > 0x10ffff) return '';
  const character = String.fromCodePoint(keycode);
  return SYMBOLS[character] ?? character.toLowerCase();
}
