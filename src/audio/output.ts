import { type AudioDevice, openAudioDevice } from '../../platform/sdl/audio';
import { messageOf } from '../core/errors';
import { warn } from '../core/warn';
import { BLOCK, RATE } from './block';

/** The most that can be queued. */
export const MAX_QUEUE_FRAMES = RATE / 2 + BLOCK;

/** Where the mix goes. */
export interface Output {
  readonly audible: boolean;
  readonly queuedFrames: number;
  /** Takes at least a block of interleaved stereo. */
  write(samples: Float32Array, frames: number): void;
  close(): void;
}

/** The default device, or else silence, with a warning. */
export function openOutput(): Output {
  try {
    return new DeviceOutput(openAudioDevice(RATE));
  } catch (error) {
    warn(`the game runs without sound. ${messageOf(error)}`);
    return new SilentOutput();
  }
}

/**
 * The device's queue always ends in a fade to silence, which the next write takes back. So when
 * the game stalls and no write comes, the sound dies away and returns with no click. A device that
 * cannot take anything back is only added to, and in a stall its sound ends abruptly.
 */
class DeviceOutput implements Output {
  readonly audible = true;
  /** What was last queued, without its fade. */
  private readonly clean = new Float32Array(2 * MAX_QUEUE_FRAMES);
  private readonly faded = new Float32Array(2 * MAX_QUEUE_FRAMES);
  private frames = 0;

  constructor(private readonly device: AudioDevice) {}

  get queuedFrames(): number {
    return this.device.queuedFrames;
  }

  write(samples: Float32Array, frames: number): void {
    if (!this.device.replacesSeamlessly) return this.append(samples, frames);
    this.device.replaceQueue((unplayed) => {
      this.keepLast(unplayed);
      this.clean.set(samples.subarray(0, 2 * frames), 2 * unplayed);
      if (unplayed < BLOCK) fade(this.clean, unplayed, 'in');
      return this.endAt(unplayed + frames);
    });
  }

  close(): void {
    this.device.replaceQueue((unplayed) => {
      this.keepLast(Math.min(unplayed, this.frames));
      return this.endAt(unplayed < BLOCK ? 0 : BLOCK);
    });
    this.device.close();
  }

  private append(samples: Float32Array, frames: number): void {
    const unplayed = Math.min(this.device.queuedFrames, this.frames);
    this.keepLast(unplayed);
    this.clean.set(samples.subarray(0, 2 * frames), 2 * unplayed);
    if (unplayed === 0) fade(this.clean, 0, 'in');
    this.frames = unplayed + frames;
    this.device.append(this.clean.subarray(2 * unplayed, 2 * this.frames));
  }

  /** Writes and the device's reads are whole blocks, so a fade is either all played or not begun. */
  private keepLast(frames: number): void {
    this.clean.copyWithin(0, 2 * (this.frames - frames), 2 * this.frames);
  }

  private endAt(frames: number): Float32Array {
    this.frames = frames;
    this.faded.set(this.clean.subarray(0, 2 * frames));
    if (frames > 0) fade(this.faded, frames - BLOCK, 'out');
    return this.faded.subarray(0, 2 * frames);
  }
}

function fade(samples: Float32Array, firstFrame: number, way: 'in' | 'out'): void {
  for (let i = 0; i < 2 * BLOCK; i++) {
    const share = (i >> 1) / BLOCK;
    samples[2 * firstFrame + i] *= way === 'in' ? share : 1 - share;
  }
}

/** Drains as a device would, so that voices advance and end. */
class SilentOutput implements Output {
  readonly audible = false;
  private emptyAt = 0;

  get queuedFrames(): number {
    return (Math.max(0, this.emptyAt - performance.now()) * RATE) / 1000;
  }

  write(_samples: Float32Array, frames: number): void {
    this.emptyAt = Math.max(this.emptyAt, performance.now()) + (frames * 1000) / RATE;
  }

  close(): void {}
}
