import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FieldEditor } from '../../../src/ui/text-field/field-editor';
import { commandFor } from '../../../src/ui/text-field/key-bindings';
import { blockOf, boxFont } from '../../support/text';

const font = boxFont();

/** Every character is 10 pixels square. */
function editing(text, caret = 0, { mac = false, ...options } = {}) {
  const editor = Object.assign(new FieldEditor(true, font), options);
  const { buffer } = editor;
  const input = { clipboard: '' };
  buffer.reset(text);
  editor.select(caret, caret);
  const press = (chord) => {
    const [key, ...held] = chord.split('+').reverse();
    const event = { key, code: '', ...Object.fromEntries(held.map((name) => [name, true])) };
    editor.run(commandFor(event, mac), held.includes('shift'), input);
    return buffer.caret;
  };
  const place = () => editor.layout.caretAt(editor.position);
  const repeat = (times, chord, read = () => buffer.caret) =>
    Array.from({ length: times }, () => (press(chord), read()));
  const selected = () => buffer.text.slice(buffer.start, buffer.end);
  return { editor, buffer, input, press, place, repeat, selected };
}

test('arrows cross whole clusters and line ends', () => {
  const { repeat } = editing('e\u0301👩‍🚀\n\n🇯🇵');
  expect(repeat(6, 'right')).toEqual([2, 7, 8, 9, 13, 13]);
  expect(repeat(6, 'left')).toEqual([9, 8, 7, 2, 0, 0]);
});

test('arrows go the way that they point in mixed directions', () => {
  const { repeat, place } = editing('ab אבג 12 cd');
  const xs = Array.from({ length: 13 }, (_, i) => i * 10);
  expect(repeat(12, 'right', () => place().x)).toEqual(xs.slice(1));
  expect(repeat(12, 'left', () => place().x)).toEqual(xs.reverse().slice(1));
  expect(editing('אב\nגד', 0, { width: 100 }).repeat(5, 'left')).toEqual([1, 2, 3, 4, 5]);
});

test('Shift and an arrow move the caret as the arrow alone does', () => {
  for (const arrow of ['right', 'ctrl+right']) {
    const [alone, shifted] = [editing('ab אבג 12 cd'), editing('ab אבג 12 cd')];
    const places = alone.repeat(12, arrow, alone.place);
    expect(shifted.repeat(12, `shift+${arrow}`, shifted.place)).toEqual(places);
    expect(shifted.selected()).toBe('ab אבג 12 cd');
  }
  expect(editing('אב').repeat(2, 'shift+left')).toEqual([1, 2]);
});

test('an arrow collapses a selection to that side', () => {
  const { editor, press } = editing('abcdef');
  editor.select(4, 1);
  expect(press('right')).toBe(4);
  editor.select(1, 4);
  expect(press('left')).toBe(1);
});

test('words are crossed, selected and deleted', () => {
  const { repeat, press, buffer, selected } = editing("one, isn't\nאבג דה");
  expect(repeat(2, 'ctrl+right')).toEqual([3, 10]);
  expect(repeat(2, 'ctrl+left')).toEqual([5, 0]);
  expect(repeat(2, 'ctrl+shift+right', selected)).toEqual(['one', "one, isn't"]);
  press('ctrl+end');
  expect(repeat(2, 'ctrl+right')).toEqual([15, 11]);
  press('ctrl+delete');
  press('ctrl+backspace');
  expect(buffer.text).toBe('one,  דה');
});

test('a wrap is one stop, and End stays on its line', () => {
  const { press, place, repeat } = editing('abc defg', 3, { width: 50 });
  expect([press('right'), place().y]).toEqual([4, 10]);
  expect(repeat(2, 'left')).toEqual([3, 2]);
  expect([press('end'), place().y, press('end'), press('home')]).toEqual([4, 0, 4, 0]);
});

test('up and down remember the column, and stop at the ends', () => {
  const { repeat, press } = editing('abcdef\nab\n\nabcdef', 5, { pageHeight: 30 });
  expect(repeat(4, 'down')).toEqual([9, 10, 16, 17]);
  expect([press('pageUp'), press('up'), press('pageDown')]).toEqual([5, 0, 16]);
});

test.each([6, -2])('a line spacing of %i holds between paragraphs too', (lineSpacing) => {
  const options = { font: boxFont({ lineSpacing }), width: 40 };
  const { editor, repeat } = editing('abc def\nghi\njkl', 1, options);
  expect(editor.layout.height).toBe(40 + 3 * lineSpacing);
  expect([repeat(4, 'down'), repeat(4, 'up')]).toEqual([
    [5, 9, 13, 15],
    [9, 5, 1, 0],
  ]);
});

test('macOS has its own modifiers', () => {
  const { press, input, buffer } = editing('one two\nthree', 0, { mac: true });
  const chords = ['alt+right', 'meta+right', 'meta+down', 'ctrl+a', 'meta+up', 'ctrl+e'];
  expect(chords.map(press)).toEqual([3, 7, 13, 8, 0, 7]);
  ['meta+backspace', 'meta+a', 'meta+x', 'meta+z', 'meta+z'].forEach(press);
  expect([input.clipboard, buffer.text]).toEqual(['\nthree', 'one two\nthree']);
});

test('shortcuts work in a Cyrillic layout, and AltGr makes none', () => {
  expect(commandFor({ key: 'с', code: 'KeyC', ctrl: true }, false)).toEqual({ type: 'copy' });
  expect(commandFor({ key: 'z', code: 'KeyZ', ctrl: true, alt: true }, false)).toBeUndefined();
});

test('a drag after a double click goes by words, and after a triple one by paragraphs', () => {
  const { editor, selected } = editing('one two three\nfour');
  editor.press(68, 5, 2, false);
  expect(selected()).toBe('two');
  editor.drag(12, 5);
  expect(selected()).toBe('one two');
  editor.drag(92, 5);
  expect(selected()).toBe('two three');
  editor.press(20, 15, 3, false);
  expect(selected()).toBe('four');
  editor.press(41, 5, 1, true);
  expect(selected()).toBe('two three\n');
});

test('a password shows a dot for each cluster, and gives away neither words nor text', () => {
  const { editor, press, repeat, input, buffer } = editing('a 👩‍🚀 b', 0, { password: true });
  expect(editor.shown.text).toBe('•••••');
  expect(repeat(3, 'right')).toEqual([1, 2, 7]);
  expect(press('ctrl+left')).toBe(0);
  ['ctrl+a', 'ctrl+c', 'ctrl+x'].forEach(press);
  expect([input.clipboard, buffer.text]).toEqual(['', 'a 👩‍🚀 b']);
});

test('a read-only text can be copied and nothing else', () => {
  const { editor, press, input, buffer } = editing('abc');
  buffer.readOnly = true;
  ['delete', 'ctrl+a', 'ctrl+c', 'ctrl+x', 'end', 'ctrl+v'].forEach(press);
  editor.compose({ text: 'か', selectionStart: 1, selectionEnd: 1 });
  expect([input.clipboard, editor.shown.text]).toEqual(['abc', 'abc']);
});

test('an edit in a long document sets only its own paragraph again', () => {
  const { editor } = editing('lorem ipsum dolor sit amet\n'.repeat(4000), 30, { width: 200 });
  const [before, own, after] = [0, 1, 2].map((i) => editor.layout.block(i));
  editor.insert('x\n', 'typing');
  expect(editor.layout.block(0)).toBe(before);
  expect(editor.layout.block(1)).not.toBe(own);
  expect(editor.layout.block(3)).toBe(after);
});

test('after any keys, the caret is where one block of the whole text has it', () => {
  const keys = ['left', 'right', 'up', 'down', 'home', 'end', 'backspace', 'delete'];
  const chords = keys.flatMap((key) => [key, `shift+${key}`]).concat('ctrl+left', 'ctrl+right');
  const typed = ['ab ', 'אב', '1', '\n', '\n\n', '👩‍🚀', '\u0301', '\u200b', ' '];
  const actions = fc.constantFrom(...chords, 'ctrl+z', ...typed, ...typed);
  fc.assert(
    fc.property(fc.array(actions, { maxLength: 40, size: 'max' }), (script) => {
      const { editor, press, place, buffer } = editing('', 0, { width: 50 });
      for (const action of script) {
        if (typed.includes(action)) editor.insert(action, 'typing');
        else press(action);
        const whole = blockOf(buffer.text, { font, width: 50 });
        const { x, y } = whole.caretAt(editor.position);
        expect([place().x, place().y, editor.layout.height]).toEqual([x, y, whole.contentHeight]);
      }
    }),
    { seed: 7, numRuns: 80 },
  );
});
