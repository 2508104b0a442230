import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { CODE_PAGES, decodeBytes } from '../../src/text/code-pages';

const DEFAULT = '\u2603';

/** What iconv makes of each byte on its own. A zero after each keeps it from composing accents. */
function iconvTable(page: string) {
  const name = page === 'cp37' ? 'IBM037' : page.toUpperCase();
  const input = Buffer.from(Array.from({ length: 255 }, (_, i) => [i + 1, 0]).flat());
  const { stdout } = spawnSync('iconv', ['-c', '-f', name, '-t', 'UTF-8'], {
    input,
    encoding: 'utf8',
  });
  return [
    '\0',
    ...stdout
      .split('\0')
      .slice(0, -1)
      .map((character) => character || DEFAULT),
  ];
}

describe('code pages', () => {
  it('are 45', () => expect(new Set(CODE_PAGES).size).toBe(45));

  it.each(CODE_PAGES)('%s agrees with iconv on every byte', (page) => {
    const ours = Array.from({ length: 256 }, (_, byte) =>
      decodeBytes(Uint8Array.of(byte), page, DEFAULT),
    );
    expect(ours).toEqual(iconvTable(page));
  });

  it('tell a real U+FFFD in UTF-8 from a bad byte, and take any default character literally', () => {
    const bytes = Buffer.concat([Buffer.from('é\ufffd😀'), Uint8Array.of(0xff, 0x61, 0xe2, 0x82)]);
    expect(decodeBytes(bytes, 'utf-8', '$')).toBe('é\ufffd😀$a$');
  });

  it('leave no global behind', () => {
    decodeBytes(Uint8Array.of(1), 'cp437', '?');
    expect('cptable' in globalThis).toBe(false);
  });
});
