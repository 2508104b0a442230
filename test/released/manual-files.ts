import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PROJECT, requireInProject } from './project';

/** A collection whose two faces are the same font. */
function collectionOf(font: Buffer) {
  const header = Buffer.alloc(20);
  header.write('ttcf');
  [0x10000, 2, header.length, header.length].forEach((n, i) => header.writeUInt32BE(n, 4 + 4 * i));
  const face = Buffer.from(font);
  for (let table = 0; table < face.readUInt16BE(4); table++) {
    const offset = 12 + 16 * table + 8;
    face.writeUInt32BE(face.readUInt32BE(offset) + header.length, offset);
  }
  return Buffer.concat([header, face]);
}

/** Writes the files that the manual's examples name, in the working folder and in its assets. */
export function writeManualFiles(folder: string) {
  const { Image } = requireInProject('inkframe');
  const released = (file) => readFileSync(join(PROJECT, file));
  const installed = (file) => readFileSync(requireInProject.resolve(file));
  new Image(104, 96).fillColor('gold').save(join(folder, 'picture.png'));
  const picture = readFileSync(join(folder, 'picture.png'));
  const sound = released('template/assets/chime.wav');
  const font = installed('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  const model = 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n';
  const pause = { type: 'UiScene', children: [{ type: 'Button', name: 'quit', text: 'Quit' }] };
  const files = {
    'assets.json': JSON.stringify({ version: 1, textures: { hero: 'hero.png' } }),
    'body.ttf': font,
    'body.woff2': installed('@fontsource/inter/files/inter-latin-400-normal.woff2'),
    'button-a.png': picture,
    'cjk.ttc': collectionOf(font),
    'font.png': picture,
    'gold.png': released('samples/pixel-font/gold.png'),
    'hero.png': picture,
    'jump.wav': sound,
    'levels/cave.json': JSON.stringify({ lives: 3, tiles: '../tiles.png' }),
    'models/ship.obj': model,
    'pause.json': JSON.stringify({ version: 1, root: pause }),
    'ship.obj': model,
    'ship.png': picture,
    'theme.ogg': sound,
    'tiles.png': picture,
    'title.blocks': 'blocks',
    'title.fnt': released('samples/pixel-font/gold.fnt'),
  };
  for (const [name, content] of Object.entries(files)) {
    for (const file of [join(folder, name), join(folder, 'assets', name)]) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
}
