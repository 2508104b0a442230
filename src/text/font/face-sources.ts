import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkContent, loadError, readFile } from '../../core/files';
import { LruCache } from '../../core/lru-cache';
import { checkInteger, checkString } from '../../core/validate';
import { MAX_FONT_BYTES } from '../limits';
import { Face, type FaceSelector } from './face';
import { type FontStream, readStream } from './font-stream';
import { freeTypeCreator } from './freetype-creator';
import type { FontCreator } from './typeface';
import { vary } from './variations';

/** How to open a font file. */
export interface FontFileOptions {
  /** Which face of a collection (.ttc) to use. Default: 0. */
  faceIndex?: number;
  /** What reads the file. Default: `freeTypeCreator`. */
  creator?: FontCreator;
}

export const BOLD_FROM = 600;

/** Lets fonts of several sizes share one copy of a file, without keeping it alive. */
const openFiles = new LruCache<string, { face?: WeakRef<Face> }>(256);
const defaultFaces = new Map<string, Face>();

function open(bytes: Uint8Array, label: string, options: FontFileOptions): Face {
  const { faceIndex = 0, creator = freeTypeCreator } = options;
  checkInteger('faceIndex', faceIndex, 0, 0xffff);
  checkContent(label, bytes);
  return Face.of(creator.open({ bytes, faceIndex, label }));
}

export function openFile(path: string, options: FontFileOptions): Face {
  const read = (): Face => open(readFile('font', path, MAX_FONT_BYTES), `font "${path}"`, options);
  const version = fileVersion(checkString('The path of the font', path));
  if (options.creator || !version) return read();
  const entry = openFiles.obtain(`${options.faceIndex ?? 0} ${version}`, () => ({}));
  let face = entry.face?.deref();
  if (!face || face.closed) entry.face = new WeakRef((face = read()));
  return face;
}

function fileVersion(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs} ${resolve(path)}`;
  } catch {
    // Reading the file reports the cause properly.
    return undefined;
  }
}

export function fileSource(path: string, options: FontFileOptions): FaceSelector {
  const face = openFile(path, options);
  return (style) => vary(face, style);
}

export function bufferSource(bytes: Uint8Array, options: FontFileOptions): FaceSelector {
  const label = 'font from a buffer';
  checkContent(label, bytes);
  if (bytes.length > MAX_FONT_BYTES) {
    const reason = `it has ${bytes.length} bytes, past the limit of ${MAX_FONT_BYTES}.`;
    throw loadError(label, reason, 'limit-exceeded');
  }
  // Native code goes on reading the bytes, and the caller may reuse or transfer theirs.
  const face = open(new Uint8Array(bytes), label, options);
  return (style) => vary(face, style);
}

export function streamSource(stream: FontStream, options: FontFileOptions): FaceSelector {
  const label = 'font from a stream';
  const face = open(readStream(stream, label), label, options);
  return (style) => vary(face, style);
}

/** A DejaVu family, which ships with the package. Its four faces stay open once they are used. */
export function bundledSource(family: 'Sans' | 'SansMono' | 'Serif'): FaceSelector {
  const slanted = family === 'Serif' ? 'Italic' : 'Oblique';
  return (style) => {
    const suffix =
      ((style.weight ?? 400) >= BOLD_FROM ? 'Bold' : '') + (style.italic ? slanted : '');
    const name = `DejaVu${family}${suffix && '-'}${suffix}`;
    let face = defaultFaces.get(name);
    if (!face) {
      face = openFile(require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`), {}).retain();
      defaultFaces.set(name, face);
    }
    return vary(face, style);
  };
}

export const defaultSource = bundledSource('Sans');
