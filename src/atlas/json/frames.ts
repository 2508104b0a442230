import type { Position, Rect, Size } from '../../core/geometry';
import type { JsonReader } from '../../core/json';
import { MAX_SIDE } from '../../image/limits';
import { type Border, borderAbout, type FrameData } from '../atlas-data';

const MAX_MILLISECONDS = 1e9;

/** A member that is neither missing nor `null`. */
export function member(value: JsonReader | undefined, key: string): JsonReader | undefined {
  const found = value?.optional(key);
  return found?.value === null ? undefined : found;
}

export function readRect(value: JsonReader, least = 0): Rect {
  const x = value.get('x').integer(least, MAX_SIDE);
  return { x, y: value.get('y').integer(least, MAX_SIDE), ...readSize(value) };
}

export function readPoint(value: JsonReader): Position {
  return { x: value.get('x').number(), y: value.get('y').number() };
}

function readSize(value: JsonReader): Size {
  return {
    width: value.get('w').integer(0, MAX_SIDE),
    height: value.get('h').integer(0, MAX_SIDE),
  };
}

type Entries = [name: string, entry: JsonReader][];

/**
 * Aseprite's tags count the frames of a hash, whose keys a formatter may have sorted as text. Names
 * that differ only in a last number tell the true order.
 */
function inNumberOrder(entries: Entries): Entries {
  const parts = entries.map(([name]) => name.split(/(\d+)/));
  const stems = new Set(parts.map((part) => part.toSpliced(-2, 1).join()));
  if (stems.size > 1) return entries;
  const numberAt = (index: number): number => Number(parts[index].at(-2));
  return [...entries.keys()]
    .sort((a, b) => numberAt(a) - numberAt(b))
    .map((index) => entries[index]);
}

/** The names and entries of `frames`, which is a hash or an array. */
export function listFrames(frames: JsonReader, fromAseprite: boolean): Entries {
  if (!Array.isArray(frames.value))
    return fromAseprite ? inNumberOrder(frames.entries()) : frames.entries();
  return frames
    .array()
    .map((entry, index) => [member(entry, 'filename')?.string() ?? `${index}`, entry]);
}

export function readFrame(name: string, entry: JsonReader, page: number): FrameData {
  // The size in "frame" is the upright one, even if the pixels are stored turned.
  const { x, y, ...stored } = readRect(entry.get('frame'));
  const place = member(entry, 'spriteSourceSize');
  const trim = {
    x: place?.get('x').integer(0, MAX_SIDE) ?? 0,
    y: place?.get('y').integer(0, MAX_SIDE) ?? 0,
    ...stored,
  };
  const source = member(entry, 'sourceSize');
  const stated = source ? readSize(source) : stored;
  // Aseprite's inner padding makes the stored part larger than the stated size.
  const width = Math.max(stated.width, trim.x + trim.width);
  const height = Math.max(stated.height, trim.y + trim.height);
  const anchor = member(entry, 'pivot') ?? member(entry, 'anchor');
  const share = anchor && readPoint(anchor);
  const milliseconds = member(entry, 'duration')?.number(0, MAX_MILLISECONDS);
  return {
    name,
    page,
    x,
    y,
    width,
    height,
    trim,
    rotated: member(entry, 'rotated')?.boolean() ?? false,
    duration: milliseconds ? Math.max(1, milliseconds) / 1000 : undefined,
    pivot: share && [share.x * width, share.y * height],
    border: readBorder(entry, width, height),
  };
}

/** The exporter for PixiJS gives the rim, and the others give the middle. */
function readBorder(entry: JsonReader, width: number, height: number): Border | undefined {
  const center = member(entry, 'scale9Borders');
  if (center) return borderAbout(readRect(center), width, height);
  const rim = member(entry, 'borders');
  if (!rim) return undefined;
  const [y, right, bottom, x] = ['top', 'right', 'bottom', 'left'].map((side) =>
    rim.get(side).number(0),
  );
  return borderAbout(
    { x, y, width: width - x - right, height: height - y - bottom },
    width,
    height,
  );
}
