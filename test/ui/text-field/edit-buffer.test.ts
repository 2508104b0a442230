import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextBoundary, wordAt } from '../../../src/ui/text-field/boundaries';
import { cleanText, EditBuffer } from '../../../src/ui/text-field/edit-buffer';

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const stops = (text) => [...[...segmenter.segment(text)].map(({ index }) => index), text.length];
const PIECES = [
  'a',
  'b',
  ' ',
  '\n',
  '\u0301',
  '👩',
  '\u200d',
  '🚀',
  '🇯',
  '🇵',
  'ש',
  '한',
  'ᄒ',
  'ᅡ',
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((all) => all.join(''));
const steps = fc.oneof(
  fc.record({ type: fc.constantFrom('type', 'paste'), text: texts }),
  fc.record({ type: fc.constant('select'), from: fc.nat(30), to: fc.nat(30) }),
  fc.record({ type: fc.constantFrom('backspace', 'delete', 'undo', 'redo') }),
);

/** A plain string, with whole snapshots for its history. */
class Model {
  text = '';
  anchor = 0;
  caret = 0;
  past = [];
  future = [];
  last = '';

  constructor(readonly maxLength) {}

  before = (offset) => stops(this.text).findLast((stop) => stop <= offset) ?? 0;
  after = (offset) => stops(this.text).find((stop) => stop >= offset) ?? this.text.length;

  apply({ type, text = '', from = 0, to = 0 }) {
    let [start, end] = [this.anchor, this.caret].sort((a, b) => a - b);
    const now = { text: this.text, anchor: this.anchor, caret: this.caret };
    if (type === 'select') {
      Object.assign(this, { anchor: this.before(from), caret: this.before(to), last: '' });
    } else if (type === 'undo' || type === 'redo') {
      const [source, target] =
        type === 'undo' ? [this.past, this.future] : [this.future, this.past];
      const step = source.pop();
      if (step) Object.assign(this, step[type], { last: '' });
      if (step) target.push(step);
    } else {
      const room = this.maxLength - this.text.length + end - start;
      const put = text.slice(
        0,
        stops(text).findLast((stop) => stop <= room),
      );
      const inserts = type === 'type' || type === 'paste';
      const alone = type === 'paste' || (!inserts && start < end);
      if (start === end && type === 'backspace') start = this.before(start - 1);
      else if (start === end && type === 'delete') end = this.after(end + 1);
      if (inserts ? put === '' : start === end) return;
      const joins = this.last === `${type} ${type === 'backspace' ? end : start}`;
      this.text = this.text.slice(0, start) + put + this.text.slice(end);
      this.anchor = this.caret = this.after(start + put.length);
      if (!joins) this.past.push({ undo: now });
      this.past.at(-1).redo = { text: this.text, anchor: this.caret, caret: this.caret };
      this.future = [];
      this.last = alone || put.endsWith('\n') ? '' : `${type} ${start + put.length}`;
    }
  }
}

test('editing agrees with a plain string model', () => {
  const scripts = fc.array(steps, { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(scripts, fc.constantFrom(7, 1000), (script, maxLength) => {
      const buffer = Object.assign(new EditBuffer(true), { maxLength });
      const model = new Model(maxLength);
      for (const step of script) {
        const beside = (way) => nextBoundary(buffer.text, buffer.caret, 'grapheme', way);
        if ('text' in step) buffer.insert(step.text, step.type === 'type' ? 'typing' : 'other');
        else if ('from' in step) buffer.select(step.from, step.to);
        else if (step.type === 'undo' || step.type === 'redo') buffer[step.type]();
        else buffer.deleteTo(beside(step.type === 'delete' ? 1 : -1));
        model.apply(step);
        const state = ({ text, anchor, caret }) => JSON.stringify([text, anchor, caret]);
        expect(state(buffer)).toBe(state(model));
      }
      while (buffer.history.canUndo) buffer.undo();
      expect(buffer.text).toBe('');
    }),
    { seed: 7, numRuns: 400 },
  );
});

test('the history keeps the last 1,000 steps, and 4,000,000 units', () => {
  const buffer = new EditBuffer(true);
  for (let i = 0; i < 1005; i++) buffer.insert('a');
  while (buffer.history.canUndo) buffer.undo();
  expect(buffer.text).toBe('aaaaa');

  buffer.reset('');
  for (const letter of 'abcd') {
    buffer.select(0, buffer.text.length);
    buffer.insert(letter.repeat(900_000));
  }
  while (buffer.history.canUndo) buffer.undo();
  expect(buffer.text[0]).toBe('b');
});

test('line ends are normalised, and controls dropped', () => {
  const pasted = '\ufeffa\r\nb\rc\u2028d\0\x1b\te\ud800\r\n';
  expect(cleanText(pasted, true)).toBe('a\nb\nc\nd\te\ufffd\n');
  expect(cleanText(pasted, false)).toBe('a b c d\te\ufffd');
});

test.each([
  ["it isn't so", 5, "isn't"],
  ['pi is 3.14.', 8, '3.14'],
  ['我们喜欢音乐', 2, '喜欢'],
  ['ภาษาไทย', 5, 'ไทย'],
])('the word in %s at %i is %s, however long the text', (text, offset, word) => {
  const padding = 'word '.repeat(20_000);
  const whole = `${padding}${text} ${padding}`;
  const { start, end } = wordAt(whole, padding.length + offset);
  expect(whole.slice(start, end)).toBe(word);
});
