import { expect, test } from 'vitest';
import { TypingRepair } from '../../platform/sdl/typing-repair';

const key = (name, modifiers = {}) => ({ type: 'keyDown', code: 'KeyQ', key: name, ...modifiers });
const text = (typed) => ({ type: 'text', text: typed });
const composing = (shown) => ({ ...text(shown), type: 'composition' });

function typed(repair, ...arrived) {
  const events = [];
  repair.move(arrived, events);
  return events.flatMap((event) => (event.type === 'text' ? event.text : [])).join('');
}

test.each([
  ['linux', { ctrl: true }, ''],
  ['linux', { ctrl: true, alt: true }, ''],
  ['linux', { alt: true }, '@'],
  ['win32', { ctrl: true, alt: true }, '@'],
  ['darwin', { alt: true }, '@'],
  ['darwin', { meta: true }, ''],
] as const)('on %s, a key with %o types "%s"', (platform, modifiers, expected) => {
  expect(typed(new TypingRepair(platform), key('q', modifiers), text('@'))).toBe(expected);
});

test('a commit comes before the key that caused it, even a shortcut', () => {
  const repair = new TypingRepair('linux');
  typed(repair, composing('그'));
  const answers = [composing('글'), composing(''), text('글'), composing('가')];
  expect(typed(repair, key('space'), text(' '), ...answers)).toBe('글 ');
  expect(typed(repair, key('с', { ctrl: true }), text('с'), text('가'))).toBe('가');
});

test('the echo of an abandoned composition is dropped, once', () => {
  const repair = new TypingRepair('linux');
  typed(repair, composing('글'));
  for (const active of [false, true, false, true]) repair.setTextInput(active);
  expect(typed(repair, text('글'), text('글'))).toBe('글');
});
