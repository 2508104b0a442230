/** The part of some audio that repeats: from the frame `start`, up to but without `end`. */
export interface Loop {
  readonly start: number;
  readonly end: number;
}

/** Where in the audio a voice is, after it has gone `frame` frames from the beginning. */
export function wrap(frame: number, loop: Loop | undefined): number {
  if (!loop || frame < loop.end) return frame;
  return loop.start + ((frame - loop.start) % (loop.end - loop.start));
}

/** What a file marks, cut to its length. Without a usable mark, the whole of it repeats. */
export function loopWithin(frames: number, marked: Loop | undefined): Loop {
  const end = Math.min(marked?.end ?? frames, frames);
  return marked && marked.start < end ? { start: marked.start, end } : { start: 0, end: frames };
}
