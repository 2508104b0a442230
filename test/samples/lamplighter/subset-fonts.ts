// Cuts Lamplighter's fonts from the installed Noto fonts. Run it when the test says that a word has a
// character which they lack: node tools/inkframe.js run test/samples/lamplighter/subset-fonts.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installedFaces } from '../../../src/text/font/installed/font-index';
import { charactersOfFiles, subsetFont } from '../../../src/text/font/subset';

const GAME = join(__dirname, '../../../samples/lamplighter');
const FONTS = [
  ['NotoSansCJKjp-Regular', 'japanese', 'japanese.otf'],
  ['NotoSansCJKjp-Bold', 'japanese', 'japanese-bold.otf'],
  ['NotoSansArabic-Bold', 'arabic', 'arabic-bold.ttf'],
];

for (const [name, language, file] of FONTS) {
  const face = installedFaces().find(({ names }) => names.includes(name));
  if (!face) throw new Error(`${name} is not installed. "npm test" installs it.`);
  const characters = charactersOfFiles([join(GAME, 'words', `${language}.ts`)]);
  writeFileSync(join(GAME, 'fonts', file), subsetFont(face.path, characters, face.faceIndex));
}
