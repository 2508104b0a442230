import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { escapeMarkup, Font, InkframeError, TextBlock, TextRenderer } from '../../../src/text';
import { ImmediateText } from '../../../src/text/api/immediate-text';
import { failure, paint } from '../../support/drawing';
import { boxFont, recorder } from '../../support/text';

const options = { fonts: { box: boxFont() }, icons: { key: paint(2, 2, () => 'gold') } };
const marked = (markup: string) => new TextBlock().writeMarkup(markup, options);

function drawing(block: TextBlock) {
  const { callbacks, drawn } = recorder();
  new TextRenderer(callbacks).draw(block);
  return drawn;
}

describe('markup', () => {
  it('draws what the same writes draw', () => {
    const font = Font.default();
    const written = new TextBlock()
      .write('a')
      .write('b', { font: font.with({ bold: true }) })
      .write('c', { font: font.with({ bold: true, italic: true }), color: 'rgb(255, 0, 0)' })
      .write('d', { font: font.with({ size: 30, underline: true, strikeout: true }) })
      .write('e', { font: options.fonts.box })
      .writeImage(options.icons.key)
      .write('[f]');
    const block = marked(
      'a[B]b[i][color=rgb(255, 0, 0)]c[/][/i][/b][size=30][u][s]d[/s][/u][/size][font=box]e[/font][icon=key][[f]',
    );
    expect(block.text).toBe('abcde\ufffc[f]');
    expect(drawing(block)).toEqual(drawing(written));
  });

  it('is never read in plain text', () => {
    const text = new ImmediateText();
    expect(text.layOut('[b]a[/b]', 0, 0).text).toBe('[b]a[/b]');
    expect(drawing(text.layOut('[b]ab[/b]', 0, 0, { markup: true, reveal: 1 }))).toEqual(
      drawing(marked('[b]a[/b]')),
    );
  });

  it.each([
    ['a\n [b]x', 'bad-data', /line 2, column 2.*never closed/],
    ['[b]x[/i]', 'bad-data', /column 5.*\[\/b\] is due/],
    ['x[/b]', 'bad-data', /closes nothing/],
    ['a [1] b', 'bad-data', /column 3.*escapeMarkup/],
    ['[blink]x[/]', 'bad-data', /blink.*The tags are/],
    ['[color=reed]x[/]', 'invalid-argument', /column 1.*"reed"/],
    ['[size=9999]x[/]', 'limit-exceeded', /2048/],
    ['[icon=constructor]', 'not-found', /"icons" option has no "constructor"/],
    ['[b]'.repeat(65), 'limit-exceeded', /column 193.*64/],
  ])('refuses %j and leaves the block alone', (markup, code, message) => {
    const block = new TextBlock().write('kept');
    expect(() => block.writeMarkup(markup, options)).toThrow(failure(code, message));
    expect(block.text).toBe('kept');
  });

  const soup = fc.string({
    unit: fc.constantFrom(
      '[',
      ']',
      '/',
      'b',
      '=',
      '[b]',
      '[/b]',
      '[/]',
      '[icon=key]',
      '[color=red]',
      'x',
      '\n',
    ),
  });

  it('shows escaped text as it is', () => {
    fc.assert(
      fc.property(soup, (text) => marked(`[i]${escapeMarkup(text)}[/i]`).text === text),
      { seed: 6 },
    );
  });

  it('reads or refuses anything', () => {
    const survives = (text) => {
      try {
        return marked(text).text.length <= text.length;
      } catch (error) {
        return error instanceof InkframeError && /line \d+, column \d+/.test(error.message);
      }
    };
    fc.assert(fc.property(soup, survives), { seed: 7, numRuns: 500 });
  });
});
