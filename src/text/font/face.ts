import { checkFunction, checkNumber, checkSize, invalid } from '../../core/validate';
import type { Typeface } from './typeface';

const UNKNOWN = 0;
const PRESENT = 1;
const ABSENT = 2;

const faces = new WeakMap<Typeface, Face>();
let nextId = 1;

/** The face of a family to look for. What is left out stays as the source has it. */
export interface FaceStyle {
  readonly weight?: number;
  readonly italic?: boolean;
  readonly instance?: string;
  readonly axes?: Readonly<Record<string, number>>;
  readonly size?: number;
  readonly opticalSizing?: boolean;
}

/** Finds the nearest face to a style. A single file has only the one to offer. */
export interface FaceSelector {
  (style: FaceStyle): Face;
  /** In a family of several files, those that may have a cluster, the best first. */
  parts?(style: FaceStyle, cluster: string): Iterable<FaceSelector>;
  /** Set for an installed font, with what a machine that lacks it uses instead, if anything. */
  installed?: { readonly standIn?: FaceSelector };
}

/** A typeface as fonts of many sizes share it: open until the last of them lets go. */
export class Face {
  readonly id = nextId++;
  closed = false;
  private users = 0;
  private ascii: boolean | undefined;
  /** By block of 256 code points, because fonts are asked about few and scattered ones. */
  private readonly coverage: (Uint8Array | undefined)[] = [];

  private constructor(readonly typeface: Typeface) {}

  static of(typeface: Typeface): Face {
    let face = faces.get(typeface);
    if (!face || face.closed) {
      checkTypeface(typeface);
      faces.set(typeface, (face = new Face(typeface)));
    }
    return face;
  }

  covers(codePoint: number): boolean {
    const block = (this.coverage[codePoint >> 8] ??= new Uint8Array(256));
    const index = codePoint & 255;
    if (block[index] === UNKNOWN) {
      block[index] = this.typeface.glyphId(codePoint) > 0 ? PRESENT : ABSENT;
    }
    return block[index] === PRESENT;
  }

  /** Whether it has every printable character of ASCII. */
  get coversAscii(): boolean {
    return (this.ascii ??= Array.from({ length: 0x5f }, (_, i) => 0x20 + i).every((unit) =>
      this.covers(unit),
    ));
  }

  /** The first unit from `start` on that the face lacks or has not been asked about, or `end`. */
  coveredUpTo(units: Uint16Array, start: number, end: number): number {
    const { coverage } = this;
    let i = start;
    while (i < end) {
      const high = units[i] >> 8;
      const block = coverage[high];
      if (block === undefined) break;
      const from = i;
      while (i < end && units[i] >> 8 === high && block[units[i] & 255] === PRESENT) i++;
      if (i === from) break;
    }
    return i;
  }

  retain(): this {
    this.users++;
    return this;
  }

  release(): void {
    if (--this.users > 0) return;
    this.closed = true;
    this.typeface.dispose?.();
  }
}

/** Users write typefaces too, and a wrong number here would surface as NaN far away. */
function checkTypeface(typeface: Typeface): void {
  for (const method of ['glyphId', 'advance', 'rasterize'] as const) {
    checkFunction(`A typeface's ${method}`, typeface?.[method]);
  }
  if (!typeface.names) throw invalid("A typeface's names", 'an object', typeface.names);
  checkSize("A typeface's unitsPerEm", typeface.unitsPerEm, 65536);
  for (const name of [
    'ascent',
    'descent',
    'lineGap',
    'underlineOffset',
    'underlineThickness',
    'strikeoutOffset',
    'strikeoutThickness',
  ] as const) {
    checkNumber(`A typeface's ${name}`, typeface.metrics?.[name]);
  }
}
