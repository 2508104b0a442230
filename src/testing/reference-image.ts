import { AssertionError } from 'node:assert';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCi, isSwitchedOn } from '../app/environment';
import { OptionNames } from '../core/option-names';
import { checkInteger, checkNumber, checkString, invalid } from '../core/validate';
import { Image } from '../image/image';

/** How closely an image has to match its reference. */
export interface ReferenceOptions {
  /** How far a channel may be off, from 0 to 1, before its pixel differs. Default: 0.02. */
  tolerance?: number;
  /** How many pixels may differ. Default: 0. */
  maxDifferentPixels?: number;
  /** Writes the reference anew. Default: whether `UPDATE_REFERENCES` is set. */
  update?: boolean;
}

const REFERENCE_OPTIONS = new OptionNames<ReferenceOptions>(
  'expectImage()',
  { tolerance: true, maxDifferentPixels: true, update: true },
  { threshold: 'How far a channel may be off is the "tolerance".' },
);

const PNG = /\.png$/i;

/**
 * Throws an `AssertionError` unless an image looks like a reference PNG, and then leaves
 * NAME.actual.png and NAME.diff.png beside that. A missing reference is written, except in CI.
 */
export function expectImage(
  image: Image,
  file: string | URL,
  options: ReferenceOptions = {},
): void {
  if (!(image instanceof Image)) throw invalid('The image to compare', 'an Image', image);
  const path = toPath('The path of the reference', file);
  if (!PNG.test(path)) throw invalid('The path of the reference', 'that of a .png file', file);
  REFERENCE_OPTIONS.check(options);
  const tolerance = checkNumber('The tolerance option', options.tolerance ?? 0.02, 0, 1);
  const allowed = checkInteger('The maxDifferentPixels option', options.maxDifferentPixels ?? 0, 0);
  const [actualPath, diffPath] = ['.actual.png', '.diff.png'].map((end) => path.replace(PNG, end));
  for (const stale of [actualPath, diffPath]) rmSync(stale, { force: true });
  const fail = (reason: string): never => {
    save(image, actualPath);
    const message = `${reason} The image is in "${actualPath}". If it is right, run the test with UPDATE_REFERENCES=1 and commit the reference.`;
    throw new AssertionError({ message, stackStartFn: expectImage });
  };

  const update = options.update ?? isSwitchedOn(process.env.UPDATE_REFERENCES);
  if (update || !existsSync(path)) {
    if (!update && isCi(process.env)) fail(`There is no reference "${path}", and CI writes none.`);
    save(image, path);
    console.warn(`Inkframe: wrote the reference "${path}". Look at it before you commit it.`);
    return;
  }
  const reference = Image.load(path);
  const { width, height } = reference;
  if (image.width !== width || image.height !== height) {
    fail(`The image is ${image.width}×${image.height}, but "${path}" is ${width}×${height}.`);
  }
  const { count, picture } = compare(image, reference, tolerance);
  if (count <= allowed) return;
  save(picture, diffPath);
  fail(`Pixels that differ from "${path}": ${count}, of ${allowed} allowed. See "${diffPath}".`);
}

/** The absolute path of a file that is given from the working directory, or by its URL. */
export function toPath(name: string, file: string | URL): string {
  return file instanceof URL ? fileURLToPath(file) : resolve(checkString(name, file));
}

function save(image: Image, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  image.save(path);
}

/** The picture is the reference in pale grey, with the pixels that differ in red. */
function compare(a: Image, b: Image, tolerance: number): { count: number; picture: Image } {
  const picture = b.convert('rgba8');
  const actual = a.convert('rgba8').data;
  const { data } = picture;
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    let off = 0;
    for (let i = at; i < at + 4; i++) off = Math.max(off, Math.abs(actual[i] - data[i]));
    const differs = off / 255 > tolerance;
    const grey = 191 + (data[at] + data[at + 1] + data[at + 2]) / 12;
    if (differs) count++;
    data[at] = differs ? 255 : grey;
    data[at + 1] = data[at + 2] = differs ? 0 : grey;
    data[at + 3] = 255;
  }
  return { count, picture };
}
