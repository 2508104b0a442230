import type { Position, Rect } from '../core/geometry';

/** Top, right, bottom and left. */
export type Border = readonly [top: number, right: number, bottom: number, left: number];

/** One frame, as any of the readers describes it. Lengths are in pixels. */
export interface FrameData {
  readonly name: string;
  readonly page: number;
  /** The top left of its stored pixels in the page. */
  readonly x: number;
  readonly y: number;
  /** Before trimming. */
  readonly width: number;
  readonly height: number;
  /** The part of the untrimmed frame that is stored. */
  readonly trim: Rect;
  /** Whether it is stored a quarter turn clockwise. */
  readonly rotated: boolean;
  readonly duration?: number;
  readonly pivot?: readonly [x: number, y: number];
  readonly border?: Border;
}

export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;

/** An animation: a run of frames as in Aseprite, or a list of them. */
export interface TagData {
  readonly name: string;
  readonly frames: { readonly from: number; readonly to: number } | readonly number[];
  readonly direction: (typeof DIRECTIONS)[number];
  /** How often it plays, or 0 for ever. Each way of a ping-pong counts as once. */
  readonly repeat: number;
}

/** A slice from one frame on. `center` and `pivot` are measured from the top left of `bounds`. */
export interface SliceKey {
  readonly frame: number;
  readonly bounds: Rect;
  readonly center?: Rect;
  readonly pivot?: Position;
}

export interface SliceData {
  readonly name: string;
  readonly keys: readonly SliceKey[];
}

/** All of an atlas but its pixels. */
export interface AtlasData {
  readonly frames: readonly FrameData[];
  readonly tags: readonly TagData[];
  readonly slices: readonly SliceData[];
  /** Whether the frames' names are made up, so that a reload knows a frame by its number. */
  readonly numbered?: boolean;
}

/** The rim about the middle of a nine-slice, if that has an area and lies inside. */
export function borderAbout(center: Rect, width: number, height: number): Border | undefined {
  const right = width - center.x - center.width;
  const bottom = height - center.y - center.height;
  const border = [center.y, right, bottom, center.x] as const;
  return center.width > 0 && center.height > 0 && Math.min(...border) >= 0 ? border : undefined;
}
