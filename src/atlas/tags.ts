import { describeValue, pastLimit } from '../core/validate';
import type { SpriteAnimationOptions } from '../graphics/sprites/sprite-animation';
import type { FrameData, TagData } from './atlas-data';

type Mode = SpriteAnimationOptions['mode'];

const MAX_STEPS = 1 << 20;
const EXTENSION = /\.(png|jpe?g|webp|gif|bmp|tga|tiff?|psd|svg|ase|aseprite)$/i;
const MAX_DIGITS = 9;

/** A frame's name without the type of the file that it came from. */
export function withoutExtension(name: string): string {
  return name.replace(EXTENSION, '');
}

/** The animations that names imply: `walk_1.png`, `walk_2.png` and so on make `walk`. */
export function numberedRuns(frames: readonly FrameData[]): TagData[] {
  const runs = new Map<string, { index: number; number: number }[]>();
  for (const [index, frame] of frames.entries()) {
    const name = withoutExtension(frame.name);
    const digits = /\d*$/.exec(name.slice(-MAX_DIGITS))![0];
    const stem = name.slice(0, name.length - digits.length).replace(/[-_ ./]$/, '');
    if (!digits || !stem) continue;
    if (!runs.has(stem)) runs.set(stem, []);
    runs.get(stem)!.push({ index, number: Number(digits) });
  }
  return [...runs].map(([name, run]) => ({
    name,
    frames: run.sort((a, b) => a.number - b.number).map(({ index }) => index),
    direction: 'forward',
    repeat: 0,
  }));
}

/** The frames of a tag in the order that they show. A `mode` replaces the tag's number of repeats. */
export function playOrder(tag: TagData, mode: Mode): { frames: number[]; mode: Mode } {
  const { frames: run, direction, repeat } = tag;
  const frames =
    'from' in run
      ? Array.from({ length: run.to - run.from + 1 }, (_, i) => run.from + i)
      : [...run];
  if (direction.endsWith('reverse')) frames.reverse();
  const bounces = direction.startsWith('pingpong');
  if (mode === 'once') return { frames: repeated(tag, frames, bounces, bounces ? 2 : 1), mode };
  if (mode === undefined && repeat > 0)
    return { frames: repeated(tag, frames, bounces, repeat), mode: 'once' };
  return { frames, mode: bounces && (mode ?? 'loop') === 'loop' ? 'ping-pong' : mode };
}

/** A ping-pong shows the frame where it turns only once. */
function repeated(tag: TagData, frames: number[], bounces: boolean, times: number): number[] {
  const steps = frames.length * times;
  if (steps > MAX_STEPS)
    throw pastLimit(`The length of the animation ${describeValue(tag.name)}`, steps, MAX_STEPS);
  const passes = Array.from({ length: times }, (_, pass) => {
    if (!bounces || pass === 0) return frames;
    return (pass % 2 ? frames.toReversed() : frames).slice(1);
  });
  return passes.flat();
}
