import { join } from 'node:path';
import { afterEach, onTestFinished, vi } from 'vitest';
import { Audio } from '../../src/audio/audio';
import { Music } from '../../src/audio/music';
import { Tape } from '../../src/testing/tape';
import { folderWith } from '../support/folder-with';
import { encode } from './signals';

const open: Audio[] = [];
// This comes before a test's files are removed, which the music is still being read from.
afterEach(() => open.splice(0).forEach((audio) => audio.close()));

/** Audio in game time. `hear` advances it by a number of frames, and gives both sides. */
export function rig() {
  const audio = new Audio();
  const tape = new Tape();
  audio.useGameTime();
  audio.overhear(tape.add);
  open.push(audio);
  const hear = (frames: number) => {
    audio.advance(frames / 48000);
    return tape.take(frames);
  };
  return { audio, hear };
}

export const fileOf = (bytes: Uint8Array, name = 'a') =>
  join(folderWith({ [name]: Buffer.from(bytes) }), name);

export const musicOf = async (format: string, samples: Float32Array) =>
  Music.load(fileOf(await encode(format, [samples], 48000)));

/** Gives a function that lists all that has been printed as a warning or an error. */
export function watchConsole() {
  const spies = (['warn', 'error'] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return () => spies.flatMap((spy) => spy.mock.calls.map(String));
}
