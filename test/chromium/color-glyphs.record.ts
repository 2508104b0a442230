import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { Image } from '../../src/text';
import { folderWith } from '../support/folder-with';
import {
  BACKDROP,
  BASELINE,
  CELL,
  cellAt,
  COLUMNS,
  recordingOf,
  SHEETS,
  SIZE,
} from '../text/font/color-sheets';
import { samplerFont } from '../text/font/colr-builder';
import { openPage } from './open-page';

const require = createRequire(import.meta.url);

/** The package's own rules, so that Chromium chooses the files. It draws only those in WOFF. */
function emojiRules() {
  const sheet = require.resolve('@fontsource/noto-color-emoji/400.css');
  return readFileSync(sheet, 'utf8')
    .replace(/url\([^)]*\.woff2\) format\('woff2'\), /g, '')
    .replaceAll('url(./', `url(${new URL('.', pathToFileURL(sheet))}`)
    .replaceAll('Noto Color Emoji', 'Tested');
}

const RULES = {
  emoji: emojiRules,
  paints: () => '@font-face { font-family: Tested; src: url(paints.ttf) }',
};

it.each(Object.keys(SHEETS))('records the %s', async (name) => {
  const cells = SHEETS[name].map((text, i) => [text, ...cellAt(i)]);
  const page = `<!doctype html><meta charset="utf-8"><style>${RULES[name]()}</style>
    <canvas width="${COLUMNS * CELL}" height="${Math.ceil(cells.length / COLUMNS) * CELL}"></canvas>
    <script>
      Promise.all([...document.fonts].map((face) => face.load())).then(() => {
        const canvas = document.querySelector('canvas');
        const context = canvas.getContext('2d');
        context.fillStyle = '${BACKDROP}';
        context.fillRect(0, 0, canvas.width, canvas.height);
        context.fillStyle = 'black';
        context.font = '${SIZE}px Tested';
        for (const [text, x, y] of ${JSON.stringify(cells)}) context.fillText(text, x + 2, y + ${BASELINE});
        document.body.textContent = canvas.toDataURL();
      });
    </script>`;
  const folder = folderWith({ 'page.html': page, 'paints.ttf': samplerFont() });
  const body = await openPage(folder);
  const png = /base64,([\w+/=]+)/.exec(body)?.[1];
  expect(png, 'Chromium could not load the fonts').toBeDefined();
  Image.decode(Buffer.from(png, 'base64')).save(recordingOf(name));
});
