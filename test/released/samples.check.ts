import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, PROJECT, requireInProject, ROOT } from './project';

const { Image } = requireInProject('inkframe');
const { expectImage } = requireInProject('inkframe/testing');

const SAMPLES = readdirSync(join(PROJECT, 'samples'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));

/** The release drew these slightly wrong, so they are compared with today's pictures. */
const CORRECTED = [
  // At a zoom of 1.5, its tiles did not all round a texel the same way.
  'minimap',
  // Their lines did not step by whole pixels.
  'textsuite-post-process',
  'textsuite-simple',
];

/** As many as the release's pictures were taken after. */
const VARIABLES = { INKFRAME_RENDERER: 'gl', INKFRAME_FRAMES: '30' };

test("the release's samples, template and manual compile strictly", () => {
  expect(SAMPLES).toHaveLength(30);
  expect(requireInProject('./compiled.json')).toEqual({ code: 0, stdout: '', stderr: '' });
});

test.concurrent.each(SAMPLES)('%s prints no warning, and looks as it did', async (name) => {
  const picture = join(PROJECT, `${name}.png`);
  const variables = { ...VARIABLES, INKFRAME_SCREENSHOT: picture };
  const { code, stderr } = await node([`samples/${name}.js`], PROJECT, variables);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  // Edges may be smoothed differently, but nothing may go missing.
  const frame = Image.load(picture);
  const source = CORRECTED.includes(name) ? ROOT : PROJECT;
  expectImage(frame, join(source, 'test/samples/reference', `${name}.png`), {
    tolerance: 0.25,
    maxDifferentPixels: Math.round((frame.width * frame.height) / 1000),
    update: false,
  });
});

test.concurrent('the template prints no warning', async () => {
  const { code, stderr } = await node(['src/main.js'], join(PROJECT, 'template'), VARIABLES);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});
