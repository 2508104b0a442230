import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeText, decodeWithoutGuessing } from '../../src/core/text-file';

const decode = (bytes) => decodeText('file "a"', Buffer.from(bytes));
const utf16 = (text) => Buffer.from(text, 'utf16le');

it('reads the same text in every Unicode encoding and with every line end', () => {
  const line = fc
    .string({ unit: 'grapheme', maxLength: 4 })
    .filter((s) => !/[\p{Cc}\ufeff]/u.test(s));
  const ends = fc.constantFrom('\n', '\r\n', '\r');
  const property = fc.property(fc.array(line), ends, fc.boolean(), (rest, end, marked) => {
    const lines = ['# heading', ...rest.map((text) => `name = ${text}`)];
    const saved = (marked ? '\ufeff' : '') + lines.join(end);
    for (const bytes of [Buffer.from(saved), utf16(saved), utf16(saved).swap16()]) {
      expect(decode(bytes)).toBe(lines.join('\n'));
    }
  });
  fc.assert(property, { seed: 1 });
});

it('reads legacy text as Windows-1252, and drops end-of-file padding', () => {
  expect(decode([0x93, 0x63, 0xe9, 0x80, 0x9f, 0x94, 0x1a])).toBe('“cé€Ÿ”');
  expect(decode('abc\0')).toBe('abc');
  expect(decode([])).toBe('');
});

it('refuses what is not whole text', () => {
  expect(() => decode([0xff, 0xfe, 0x41])).toThrow(/file "a".*cut short/);
  expect(() => decode([0xef, 0xbb, 0xbf, 10, 0xe9])).toThrow(/line 2/);
  expect(() => decode([1, 2, 0, 0, 3, 4])).toThrow(/not UTF-8 or UTF-16/);
  expect(() => decode('version https://git-lfs.github.com/spec/v1')).toThrow(/LFS/);
});

it('reads Western legacy text for players, and refuses to guess at another code page', () => {
  expect(decodeWithoutGuessing('x', Buffer.from('caf\xe9', 'latin1'))).toBe('café');
  const cyrillic = Buffer.from('a\n\xcf\xf0\xe8', 'latin1');
  expect(() => decodeWithoutGuessing('x', cyrillic)).toThrow(/line 2 is unclear/);
});
