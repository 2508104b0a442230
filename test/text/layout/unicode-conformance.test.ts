import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { TextBlock } from '../../../src/text';
import { BreakFinder } from '../../../src/text/layout/break-finder';
import { Paragraph } from '../../../src/text/layout/paragraph';
import { boxFont } from '../../support/text';

const folder = ['/usr/share/unicode', '/usr/share/unicode/ucd'].find((path) =>
  existsSync(`${path}/BidiCharacterTest.txt`),
);
const rows = (name: string) =>
  readFileSync(`${folder}/${name}`, 'utf8')
    .split('\n')
    .filter((line) => /^[^#]/.test(line));
const character = (hex: string) => String.fromCodePoint(parseInt(hex, 16));

const segmenter = new Intl.Segmenter();

/** Where the rules that we follow, of Unicode 18, differ from those of Unicode 15.0. */
const RULE_CHANGES: [string, RegExp][] = [
  ['LB12a', /\bBA (CM )?GL/],
  ['LB15', /\bQU (CM )?SP (OP|CM SP QU)/],
  ['LB20a', /^HY (CM )?(AL|HL)/],
  ['LB21a', /\bHL HY HL/],
  ['LB25', /\bIS (CM )?NU/],
];

describe.skipIf(!folder)('Unicode conformance', () => {
  it('orders the glyphs of every case in BidiCharacterTest', () => {
    const block = new TextBlock({ font: boxFont() });
    const cases = rows('BidiCharacterTest.txt');
    const wrong = cases.filter((row) => {
      const [codes, direction, , , order] = row.split(';');
      const characters = codes.split(' ').map(character);
      block.configure({ direction: ['ltr', 'rtl', 'auto'][direction] }).text = characters.join('');
      // A mark moves with its base, and what draws nothing has no place to check.
      const shows = (i: number) => !/[\p{M}\p{Cf}\p{Cc}]/u.test(characters[i]);
      const ours = [...new Set([...block.glyphs()].map(({ cluster }) => cluster))];
      return ours.filter(shows).join() !== order.split(' ').map(Number).filter(shows).join();
    });
    expect(cases.length).toBeGreaterThan(90_000);
    expect(wrong).toEqual([]);
  }, 60_000);

  it('finds the breaks of LineBreakTest', () => {
    const cases = rows('auxiliary/LineBreakTest.txt');
    const tally: Record<string, number> = {};
    for (const row of cases) {
      let text = '';
      const expected = [];
      for (const word of row.split('#')[0].trim().split(' ')) {
        if (word === '÷') expected.push(text.length);
        else if (word !== '×') text += character(word);
      }
      const found = breaksOf(text);
      const boundaries = [...segmenter.segment(text)].map(
        ({ index, segment }) => index + segment.length,
      );
      const classes = [...row.matchAll(/\(([A-Z]\w*)\) [×÷]/g)]
        .map(([, name]) => name.replace(/^\w+_(AL|CM)$/, '$1'))
        .join(' ');
      let verdict = RULE_CHANGES.find(([, pattern]) => pattern.test(classes))?.[0] ?? row;
      if (found.join() === expected.filter((at) => boundaries.includes(at)).join())
        verdict = 'inside a grapheme cluster';
      if (found.join() === expected.join()) verdict = 'the same';
      tally[verdict] = (tally[verdict] ?? 0) + 1;
    }
    const known = ['the same', 'inside a grapheme cluster', ...RULE_CHANGES.map(([name]) => name)];
    expect(Object.keys(tally).filter((verdict) => !known.includes(verdict))).toEqual([]);
    if (
      readFileSync(`${folder}/auxiliary/LineBreakTest.txt`, 'utf8').startsWith(
        '# LineBreakTest-15.0.0',
      )
    ) {
      expect(tally).toEqual({
        'the same': 7306,
        'inside a grapheme cluster': 313,
        LB12a: 2,
        LB15: 8,
        LB20a: 10,
        LB21a: 1,
        LB25: 14,
      });
    }
  });
});

/** Every place where layout may end a line, found as wrapping finds them: backwards from a limit. */
function breaksOf(text: string) {
  const paragraph = new Paragraph();
  const finder = new BreakFinder(paragraph);
  const found = new Set([text.length]);
  for (let offset = 0; offset >= 0; offset = paragraph.next) {
    paragraph.read(text, offset, 'auto');
    finder.reset();
    if (offset > 0) found.add(offset);
    for (let limit = 1; limit < paragraph.length; limit++) {
      const at = finder.lastBreak(0, limit);
      if (at > 0) found.add(offset + at);
    }
  }
  return [...found].sort((a, b) => a - b);
}
