import type { Rgba } from '../core/color';
import { checkFunction, checkInteger, checkNumber, describeValue, invalid } from '../core/validate';
import type { Channels, FillMode, FillModes, FillOptions } from '../image/channels';
import type { ImageFormat } from '../image/format';
import { Failure } from './calls';
import { ErrorCode, type Format } from './enums';
import type { Color, ImageModes, Position, Rect, WideChar } from './structures';

/** The engine's names, by enum value. */
export const FORMATS = [undefined, 'rgba8', 'lumAlpha8', 'alpha8', 'lum8'] as const;
const MODES: readonly FillMode[] = ['ignore', 'replace', 'modulate'];

function badEnum(name: string, value: unknown): Failure {
  return new Failure(
    ErrorCode.ErrInvalidEnum,
    `${describeValue(value)} is not a valid ${name} here.`,
  );
}

/** What an enum value stands for. A gap in `meanings` is a member that is not allowed. */
export function fromEnum<T>(name: string, value: number, meanings: readonly (T | undefined)[]): T {
  const meaning = typeof value === 'number' ? meanings[value] : undefined;
  if (meaning === undefined) throw badEnum(name, value);
  return meaning;
}

/** Returns `value` if no bit above the lowest `bits` is set. */
export function checkFlags(name: string, value: number, bits: number): number {
  if (Number.isInteger(value) && value >= 0 && value < 1 << bits) return value;
  throw badEnum(name, value);
}

export function checkInt32(name: string, value: number, min = -(2 ** 31)): number {
  return checkInteger(name, value, min, 2 ** 31 - 1);
}

export function checkWideChar(name: string, value: WideChar): WideChar {
  return checkInteger(name, value, 0, 0x10ffff);
}

export function checkCallback<T>(name: string, value: T): T {
  return checkFunction(`The callback ${name}`, value);
}

/** Like `Math.round`, but never −0. */
export function whole(value: number): number {
  return Math.round(value) + 0;
}

export function fromFormat(format: Format): ImageFormat {
  return fromEnum('Format', format, FORMATS);
}

export function fromColor(color: Color): Rgba {
  return [
    checkNumber("A colour's R", color?.R),
    checkNumber("A colour's G", color.G),
    checkNumber("A colour's B", color.B),
    checkNumber("A colour's A", color.A),
  ];
}

export function toColor([R, G, B, A]: Rgba): Color {
  return { R, G, B, A };
}

export function fromPosition(position: Position): [x: number, y: number] {
  return [checkInt32("A position's X", position?.X), checkInt32("A position's Y", position.Y)];
}

export function fromChannels(mask: number): Channels {
  checkFlags('ColorChannels', mask, 4);
  return [...'rgba'].filter((_, bit) => mask & (1 << bit)).join('') as Channels;
}

export function fromFill(mask: number, modes: ImageModes): FillOptions {
  if (modes?.length !== 4) throw invalid('ImageModes', 'a list of four modes', modes);
  const at = (i: number): FillMode => fromEnum('ImageMode', modes[i], MODES);
  const mode: FillModes = [at(0), at(1), at(2), at(3)];
  return { channels: fromChannels(mask), mode };
}

/** The edges hold the numbers, and the corners are views of them. */
export function toRect(Left: number, Top: number, Right: number, Bottom: number): Rect {
  const edges = { Left, Top, Right, Bottom };
  const corner = (x: 'Left' | 'Right', y: 'Top' | 'Bottom'): PropertyDescriptor => ({
    get: (): Position => ({
      get X() {
        return edges[x];
      },
      set X(value) {
        edges[x] = value;
      },
      get Y() {
        return edges[y];
      },
      set Y(value) {
        edges[y] = value;
      },
    }),
    set({ X, Y }: Position): void {
      edges[x] = X;
      edges[y] = Y;
    },
  });
  const corners = { TopLeft: corner('Left', 'Top'), BottomRight: corner('Right', 'Bottom') };
  return Object.defineProperties(edges, corners) as Rect;
}
