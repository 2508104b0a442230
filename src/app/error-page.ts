import { join, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Font } from '../text/api/font';
import { TextBlock } from '../text/api/text-block';
import { describeError } from './error-report';

export const INK = {
  paper: '#14161f',
  bar: '#1d202d',
  accent: '#ff7a6b',
  bright: '#f3f0e8',
  place: '#f2c879',
  dim: '#8289a3',
} as const;

/** The screen shows no more than this. The copy and the terminal have it all. */
const MAX_MESSAGE = 2000;
const MAX_LINE = 400;
const MAX_FRAMES = 100;

const STACK_LINE = /^\s+at (?:(.+?) \((.+)\)|(.+))$/;
const FOREIGN_PLACE = /^node:|[\\/]node_modules[\\/]|^<anonymous>|^index \d/;

/** Sets an error in type: its name, its message, and the stacks of it and of its cause. */
export function layOutError(error: unknown): TextBlock {
  const label = Font.default({ size: 15, bold: true });
  const headline = Font.default({ size: 22, lineSpacing: 4 });
  const code = Font.fromName('monospace', { size: 13, lineSpacing: 5 });
  const block = new TextBlock({ font: code, width: 1 });

  const cause = error instanceof Error ? error.cause : undefined;
  for (const thrown of cause === undefined ? [error] : [error, cause]) {
    const isError = thrown instanceof Error;
    const name = `${block.lines.length > 1 ? 'Caused by ' : ''}${isError ? thrown.name : 'Error'}`;
    const message = isError ? String(thrown.message) : describeError(thrown);
    block.write(`${name}\n`, { font: label, color: INK.accent });
    block.write(`${shorten(message, MAX_MESSAGE)}\n`, { font: headline, color: INK.bright });
    const lines = isError ? String(thrown.stack).split('\n') : [];
    const frames = lines.map((line) => STACK_LINE.exec(shorten(line, MAX_LINE)));
    for (const frame of frames.filter((found) => found !== null).slice(0, MAX_FRAMES)) {
      const place = frame[2] ?? frame[3];
      const isOwn = !FOREIGN_PLACE.test(place) && !isFramework(place);
      block.write(`\n${frame[1] ?? '(anonymous)'}  `, {
        font: code,
        color: isOwn ? INK.bright : INK.dim,
      });
      block.write(place.replace(process.cwd() + sep, ''), {
        font: code,
        color: isOwn ? INK.place : INK.dim,
      });
    }
    block.write('\n\n', { font: code });
  }
  return block;
}

/** A stack names the bundle, or with source maps the files that it was made from. */
function isFramework(place: string): boolean {
  // This code lies in src/app, or bundled in dist/src or in a checkout's out/source/VERSION/src.
  const root = join(__dirname, '../..').replace(/[\\/]out[\\/]source$/, '');
  const folders = ['dist', 'src', 'platform', 'out/source'];
  return folders.some((folder) => place.startsWith(join(root, folder, sep)));
}

function shorten(text: string, length: number): string {
  return stripVTControlCharacters(text.length > length ? `${text.slice(0, length)}…` : text);
}
