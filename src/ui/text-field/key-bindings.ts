import type { Modifiers } from '../../../platform/sdl/input-events';
import type { Step } from './caret-motion';

/** How far a key moves. `'lineSide'` goes left or right, and `'lineEdge'` to a start or an end. */
export type Unit =
  'grapheme' | 'word' | 'lineEdge' | 'lineSide' | 'paragraph' | 'line' | 'page' | 'document';

export type Command =
  | { readonly type: 'move'; readonly unit: Unit; readonly step: Step }
  | { readonly type: 'delete'; readonly unit: Unit; readonly step: Step }
  | { readonly type: 'selectAll' | 'copy' | 'cut' | 'paste' | 'undo' | 'redo' };

type Bindings = Readonly<Record<string, Command | undefined>>;

function pair(type: 'move' | 'delete', unit: Unit, back: string, forth: string): Bindings {
  return { [back]: { type, unit, step: -1 }, [forth]: { type, unit, step: 1 } };
}

function shared(primary: string, word: string): Bindings {
  return {
    ...pair('move', 'grapheme', 'left', 'right'),
    ...pair('move', 'word', `${word}+left`, `${word}+right`),
    ...pair('move', 'line', 'up', 'down'),
    ...pair('move', 'paragraph', `${word}+up`, `${word}+down`),
    ...pair('move', 'page', 'pageUp', 'pageDown'),
    ...pair('move', 'lineEdge', 'home', 'end'),
    ...pair('move', 'document', `${primary}+home`, `${primary}+end`),
    ...pair('delete', 'grapheme', 'backspace', 'delete'),
    ...pair('delete', 'word', `${word}+backspace`, `${word}+delete`),
    [`${primary}+a`]: { type: 'selectAll' },
    [`${primary}+c`]: { type: 'copy' },
    [`${primary}+x`]: { type: 'cut' },
    [`${primary}+v`]: { type: 'paste' },
    [`${primary}+z`]: { type: 'undo' },
    [`shift+${primary}+z`]: { type: 'redo' },
  };
}

const PC: Bindings = {
  ...shared('ctrl', 'ctrl'),
  'ctrl+y': { type: 'redo' },
  'ctrl+insert': { type: 'copy' },
  'shift+delete': { type: 'cut' },
  'shift+insert': { type: 'paste' },
};

const MAC: Bindings = {
  ...shared('meta', 'alt'),
  ...pair('move', 'lineSide', 'meta+left', 'meta+right'),
  ...pair('move', 'document', 'meta+up', 'meta+down'),
  ...pair('move', 'lineEdge', 'ctrl+a', 'ctrl+e'),
  ...pair('delete', 'lineEdge', 'meta+backspace', 'ctrl+k'),
  ...pair('delete', 'grapheme', 'ctrl+h', 'ctrl+d'),
};

/** What a key does in a text field. Shift is ignored unless it makes another command. */
export function commandFor(
  event: Modifiers & { readonly key: string; readonly code: string },
  mac = process.platform === 'darwin',
): Command | undefined {
  const bindings = mac ? MAC : PC;
  // A Cyrillic or Greek layout has no C, so its shortcuts go by the key's place.
  const foreign = event.key > '\x7f' && event.code.startsWith('Key');
  const key = foreign ? event.code.slice(3).toLowerCase() : event.key;
  const chord = `${event.ctrl ? 'ctrl+' : ''}${event.alt ? 'alt+' : ''}${event.meta ? 'meta+' : ''}${key}`;
  return (event.shift ? bindings[`shift+${chord}`] : undefined) ?? bindings[chord];
}
