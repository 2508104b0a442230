import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { composeFrame } from '../../src/atlas/aseprite/compose';
import { parseAseprite } from '../../src/atlas/aseprite/parse';
import { Image } from '../../src/image/image';

const DATA = process.env.INKFRAME_TEST_DATA;

/** How many pixels differ. The colour of a transparent one does not count. */
function differing(a: Image, b: Image) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (a.data[at + 3] + b.data[at + 3] === 0) continue;
    for (let i = at; i < at + 4; i++) if (a.data[i] !== b.data[i] && ++count) break;
  }
  return count;
}

describe.skipIf(!DATA)("Aseprite's own pictures", () => {
  const folder = join(DATA ?? '', 'aseprite');
  const pictures = DATA ? readdirSync(folder).filter((name) => name.endsWith('.png')) : [];
  it.each(pictures)('%s', (picture) => {
    const [, stem, number = '1'] = /^(.*?)(?:_(\d\d))?\.png$/.exec(picture)!;
    const file = join(folder, `${stem}.aseprite`);
    expect(existsSync(file)).toBe(true);
    const frame = composeFrame(parseAseprite(stem, readFileSync(file)), Number(number) - 1);
    expect(differing(frame, Image.load(join(folder, picture)))).toBe(0);
  });
});
