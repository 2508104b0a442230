import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font } from '../../../src/text';
import { hbShape, placesOf } from '../../support/hb-shape';
import { blockOf, dejavu, installedFont, PROSE } from '../../support/text';

const LATIN = [
  PROSE,
  'To Wave, fjord office waffle: Ye 1/2 “AVA”.',
  'Tiếng Việt, e\u0301 q\u0323\u0307 i\u0308',
];

describe('shaping agrees with hb-shape', () => {
  it.each([
    ['Noto Serif', LATIN],
    ['Noto Sans', [...LATIN, 'Съешь ещё этих мягких булок', 'Ταχίστη αλώπηξ']],
    ['Noto Sans Arabic', ['مرحبا بالعالم لا إله', 'بِسْمِ اللَّهِ الرَّحْمَٰنِ']],
    ['Noto Naskh Arabic', ['السلام عليكم ورحمة الله', 'می\u200cخواهم کتاب']],
    ['Noto Sans Hebrew', ['שלום עולם', 'בְּרֵאשִׁית בָּרָא']],
    ['Noto Sans Devanagari', ['नमस्ते दुनिया', 'क्षत्रिय हिन्दी कृष्ण र्कि']],
    ['Noto Sans Thai', ['ภาษาไทย น้ำ ที่ปู่', 'ผู้ใหญ่ป่ากตัญญู']],
    ['Noto Sans CJK JP', ['你好，世界。再见', 'タイポグラフィと、ひらがな。', '안녕하세요']],
  ])('in %s', (family, lines) => {
    const path = installedFont(family);
    const font = Font.fromFile(path, { size: 1000 });
    // Twice, so that the second comes from the word cache.
    const ours = [...lines, ...lines].map((line) => placesOf(blockOf(line, { font })));
    expect(ours).toEqual(hbShape(path, [...lines, ...lines]));
  });

  it.each([
    [{}, []],
    [{ kerning: false }, ['--features=-kern']],
    [{ features: { liga: false, smcp: true, onum: 1 } }, ['--features=-liga,smcp,onum']],
    [{ language: 'sr', italic: true }, ['--language=sr']],
  ])('with the options %j', (options, flags) => {
    const path = installedFont('Noto Serif', 'Italic');
    const lines = ['AVA office 2026', 'бгдпт'];
    const font = Font.fromFile(path, { size: 1000, ...options });
    const ours = lines.map((line) => placesOf(blockOf(line, { font })));
    expect(ours).toEqual(hbShape(path, lines, flags));
    if (flags.length > 0) expect(ours).not.toEqual(hbShape(path, lines));
  });

  it('in spaced Korean, once contextual alternates are off, as HarfBuzz 6 has them for Hangul', () => {
    const path = installedFont('Noto Sans CJK JP');
    const font = Font.fromFile(path, { size: 1000, features: { calt: false } });
    expect([placesOf(blockOf('안녕 한글', { font }))]).toEqual(
      hbShape(path, ['안녕 한글'], ['--features=-calt']),
    );
  });

  it.each([
    [dejavu(), 2048],
    [dejavu('Serif-Italic'), 2048],
    [installedFont('Noto Serif'), 1000],
    [installedFont('Noto Sans CJK JP'), 1000],
  ])('on random ASCII, which mostly comes from a table of pairs, in %s', (path, size) => {
    const unit = fc.oneof(
      fc.constantFrom(...'ffil AVTo.é'),
      fc.string({ minLength: 1, maxLength: 1 }),
    );
    const lines = fc
      .sample(fc.string({ unit, maxLength: 24, size: 'max' }), { seed: 8, numRuns: 300 })
      .map((text) => `a${text}a`);
    const font = Font.fromFile(path, { size });
    expect(lines.map((line) => placesOf(blockOf(line, { font })))).toEqual(hbShape(path, lines));
  });

  it('in the default font', () => {
    const lines = [...LATIN, 'مرحبا بالعالم', 'שלום (עולם)'];
    const font = Font.default({ size: 2048 });
    expect(lines.map((line) => placesOf(blockOf(line, { font })))).toEqual(
      hbShape(dejavu(), lines),
    );
  });

  it('kerns AV in a font that has only GPOS', () => {
    const font = Font.fromFile(installedFont('Noto Sans'));
    expect(font.measure('AV').width).toBeLessThan(
      font.measure('A').width + font.measure('V').width - 0.1,
    );
  });
});
