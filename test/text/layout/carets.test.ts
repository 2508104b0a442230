import { describe, expect, it } from 'vitest';
import { Font } from '../../../src/text';
import { failure } from '../../support/drawing';
import { blockOf, installedFont } from '../../support/text';

const before = (offset) => ({ offset, affinity: 'before' }) as const;
const after = (offset) => ({ offset, affinity: 'after' }) as const;

describe('carets', () => {
  it('follow lines, and take a side at a wrap', () => {
    const block = blockOf('ab cd\n\n', { x: 5, y: 7, width: 30 });
    const places = [0, 2, before(3), 3, 5, 6, 7].map((at) => block.caretAt(at));
    expect(places.map(({ x, y }) => [x, y])).toEqual([
      [5, 7],
      [25, 7],
      [35, 7],
      [5, 17],
      [25, 17],
      [5, 27],
      [5, 37],
    ]);
    expect(block.hitTest(500, 8)).toEqual(before(3));
    expect(block.hitTest(-50, 19)).toEqual(after(3));
    expect(block.hitTest(0, 900)).toEqual(after(7));
  });

  it('have two places where the direction changes', () => {
    const block = blockOf('abאבגcd');
    expect(
      [before(2), after(2), after(3), before(5), after(5)].map((at) => block.caretAt(at).x),
    ).toEqual([20, 50, 40, 20, 50]);
    expect([19, 21, 49, 51].map((x) => block.hitTest(x, 5))).toEqual([
      before(2),
      before(5),
      after(2),
      after(5),
    ]);
    expect(block.caretAt(3).rtl).toBe(true);
  });

  it('never fall inside a grapheme cluster', () => {
    const block = blockOf('q\u0301😀');
    const offsets = Array.from({ length: 40 }, (_, x) => block.hitTest(x, 0).offset);
    expect(new Set(offsets)).toEqual(new Set([0, 2, 4]));
    expect(block.caretAt(3).x).toBe(block.caretAt(2).x);
  });

  it('stand between the letters of a ligature', () => {
    const block = blockOf('ffi', { font: Font.default({ size: 90 }) });
    expect([...block.glyphs()]).toHaveLength(1);
    const third = block.contentWidth / 3;
    expect(block.caretAt(2).x).toBeCloseTo(2 * third);
    expect(block.hitTest(third + 3, 0).offset).toBe(1);
    expect(block.selectionRects(1, 2)[0].width).toBeCloseTo(third);
  });

  it('run from right to left inside an Arabic ligature', () => {
    const block = blockOf('لا', { font: Font.default({ size: 90 }) });
    expect([...block.glyphs()]).toHaveLength(1);
    expect([0, 1, 2].map((at) => block.caretAt(at).x / block.contentWidth)).toEqual([1, 0.5, 0]);
  });

  it('stand where the font says, if it does', () => {
    const font = Font.fromFile(installedFont('Noto Serif'), { size: 1000 });
    const block = blockOf('fi', { font });
    const carets = font.strike.ligatureCarets([...block.glyphs()][0].glyphId);
    expect(carets).toEqual([block.caretAt(1).x]);
  });

  it('refuse an offset outside the text', () => {
    expect(() => blockOf('ab').caretAt(3)).toThrow(failure('invalid-argument', /0 to 2/));
  });
});

describe('a selection', () => {
  const spans = (rects) => rects.map(({ x, y, width }) => [x, y, width]);

  it('is in pieces across a change of direction', () => {
    expect(spans(blockOf('abאבגcd').selectionRects(1, 3))).toEqual([
      [10, 0, 10],
      [40, 0, 10],
    ]);
  });

  it('has a rectangle for each line, either way round, and none when empty', () => {
    const block = blockOf('ab cd\nef', { width: 30 });
    expect(spans(block.selectionRects(7, 1))).toEqual([
      [10, 0, 20],
      [0, 10, 20],
      [0, 20, 10],
    ]);
    expect(block.selectionRects(1, 1)).toEqual([]);
  });
});
