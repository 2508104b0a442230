import { dirname, resolve } from 'node:path';
import { InkframeError } from '../core/errors';
import type { Size } from '../core/geometry';
import { describeValue } from '../core/validate';
import { warn } from '../core/warn';
import { Image } from '../image/image';
import type { LevelFilter } from './catalog';
import { Budget, MAX_FILE_BYTES, type Place } from './limits';

/** Work that may wait for files. */
export type Steps<T> = Generator<unknown, T, unknown>;

/** How the readers reach files. Each call notes its file as a source of the levels. */
export interface LevelFiles {
  /** With `referrer`, finds a file that is named inside that one, or throws. */
  resolve(file: string, referrer?: string): string;
  text(file: string, maxBytes: number): Steps<string>;
  image(file: string): Steps<Image>;
}

const MAX_WARNINGS = 20;
const PLACEHOLDER_SIDE = 32;
const CHECK = new Image(16, 16).fillWith((x, y) => ((x ^ y) & 8 ? 'black' : 'magenta'));

/** What the readers share while one file is loaded, with all that it refers to. */
export class Reading {
  readonly budget = new Budget();
  private readonly images = new Map<string, Image>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly files: LevelFiles,
    readonly filter: LevelFilter,
  ) {}

  *text(file: string): Steps<string> {
    return yield* this.files.text(file, MAX_FILE_BYTES);
  }

  /** The path of a file that `referrer` names. If it is missing, making it mends the level. */
  find(reference: string, referrer: string): string {
    try {
      return this.files.resolve(reference, referrer);
    } catch (error) {
      if (isMissing(error) && !/^[\\/]{2}/.test(reference)) {
        this.files.resolve(pathBeside(referrer, reference));
      }
      throw error;
    }
  }

  /** An image that `referrer` names, or a placeholder of the size that it expects. */
  *image(place: Place, reference: string, referrer: string, expected: Size): Steps<Image> {
    let path: string;
    try {
      path = this.find(reference, referrer);
    } catch (error) {
      if (!isMissing(error)) throw error;
      this.warn(referrer, `the image ${describeValue(reference)} is missing`);
      return this.placeholder(place, expected);
    }
    const known = this.images.get(path);
    if (known) return known;
    const image = yield* this.files.image(path);
    this.budget.spend(place, image.width * image.height, 'pixels of images');
    this.images.set(path, image);
    return image;
  }

  /** A clear image, if the limits allow one more. */
  blank(place: Place, width: number, height: number): Image {
    this.budget.spend(place, width * height, 'pixels of images');
    return new Image(width, height);
  }

  placeholder(place: Place, { width, height }: Size): Image {
    const image = this.blank(place, width || PLACEHOLDER_SIDE, height || PLACEHOLDER_SIDE);
    return image.fillPattern(CHECK);
  }

  /** Tells of something that a placeholder stands in for. */
  warn(file: string, problem: string): void {
    const message = `in "${file}", ${problem}, so a placeholder is drawn.`;
    if (this.warned.has(message) || this.warned.size > MAX_WARNINGS) return;
    this.warned.add(message);
    warn(this.warned.size > MAX_WARNINGS ? `in "${file}", more is missing.` : message);
  }
}

/** Where a path that is written in `referrer` leads, whether or not anything is there. */
export function pathBeside(referrer: string, reference: string): string {
  return resolve(dirname(referrer), reference.replaceAll('\\', '/'));
}

export function isMissing(error: unknown): boolean {
  return error instanceof InkframeError && error.code === 'not-found';
}
