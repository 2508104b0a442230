import { execFileSync } from 'node:child_process';
import type { TextBlock } from '../../src/text';

/** What the system's HarfBuzz makes of each line: glyph ids with their places in font units, y down. */
export function hbShape(path: string, lines: string[], flags: string[] = []) {
  const output = execFileSync(
    'hb-shape',
    [path, '--output-format=json', '--no-glyph-names', ...flags],
    {
      input: `${lines.join('\n')}\n`,
      encoding: 'utf8',
      // hb-shape takes its default language from the locale.
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    },
  );
  return output
    .trim()
    .split('\n')
    .map((line) => {
      let pen = 0;
      return JSON.parse(line).map(({ g, dx, dy, ax }) => [g, (pen += ax) - ax + dx, 0 - dy]);
    });
}

/** The same of a block of one line, whose font's size is its units per em. */
export function placesOf(block: TextBlock) {
  const glyphs = [...block.glyphs()];
  return glyphs.map(({ glyphId, x, y }) => [
    glyphId,
    x,
    Math.round(y - block.lines[0].baseline) + 0,
  ]);
}
