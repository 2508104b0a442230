// The game steers the mixer through numbers in shared memory, which the mixer reads for each block.
// So a change costs one store, makes no garbage, and no amount of changes can fill a queue. Each
// number has one writer. These are their indices.

/** A fade takes three numbers: its target, its seconds, and how many have been asked for. */
export const FADE = { target: 0, seconds: 1, count: 2 } as const;

export const MIX = {
  /** Holds every voice, whatever the game has set. */
  held: 0,
  latency: 1,
  listenerX: 2,
  listenerY: 3,
  size: 4,
} as const;

export const VOICE = {
  volumeFade: 0,
  stopFade: 3,
  pan: 6,
  pitch: 7,
  paused: 8,
  /** Both are NaN for a voice that has no place. */
  x: 9,
  y: 10,
  seekFrame: 11,
  seeksAsked: 12,
  // The mixer writes the rest.
  seeksDone: 13,
  frame: 14,
  audible: 15,
  ended: 16,
  size: 17,
} as const;

/** One reason for a bus to duck. `trigger` is the index of a bus, or 0 for none. */
export const DUCK = { trigger: 0, volume: 1, attack: 2, release: 3, size: 4 } as const;
export const MAX_DUCKS = 8;

export const BUS = {
  volumeFade: 0,
  muted: 3,
  paused: 4,
  lowPass: 5,
  highPass: 6,
  reverb: 7,
  reverbTime: 8,
  ducks: 9,
  size: 9 + MAX_DUCKS * DUCK.size,
} as const;

export function createControls(size: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * size));
}

export function askFade(controls: Float64Array, at: number, target: number, seconds: number): void {
  controls[at + FADE.seconds] = seconds;
  controls[at + FADE.target] = target;
  controls[at + FADE.count]++;
}
