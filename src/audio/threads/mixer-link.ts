import { RATE } from '../mixing/block';

/** The shared memory of a link, which a message can carry. */
export interface LinkMemory {
  readonly state: Int32Array;
  readonly clock: Float64Array;
}

/** Where the mixer's thread is in its life. It only moves forwards. */
export const PHASE = { starting: 0, running: 1, closing: 2, closed: 3 } as const;

const [LOCK, DEVICE, PERIOD, SLIPPING, SILENT, CURRENT_PHASE, FIELDS] = [0, 1, 2, 3, 4, 5, 6];
const [ORIGIN, MIXED] = [0, 1];
/** The lock is taken by force after this long, in case its holder has died. */
const LOCK_PATIENCE_MILLISECONDS = 5000;
/** A device takes its samples in bursts, so the clock follows their average. */
const CLOCK_SMOOTHING = 0.01;
const CLOCK_JUMP_SECONDS = 0.05;

/** Seconds on a steady clock that all threads share. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e9;
}

/** What the game's thread and the mixer's share: the device, the audio clock, and when to stop. */
export class MixerLink {
  constructor(
    readonly memory: LinkMemory = {
      state: new Int32Array(new SharedArrayBuffer(4 * FIELDS)),
      clock: new Float64Array(new SharedArrayBuffer(16)),
    },
  ) {}

  /** SDL's number of the open device, or 0. Use it only under the lock. */
  get device(): number {
    return Atomics.load(this.memory.state, DEVICE);
  }

  /** The frames that the device takes at a time. */
  get period(): number {
    return Atomics.load(this.memory.state, PERIOD);
  }

  /** Whether the mixer has seen the device fall behind, time after time. */
  get slipping(): boolean {
    return Atomics.load(this.memory.state, SLIPPING) === 1;
  }

  set slipping(slipping: boolean) {
    Atomics.store(this.memory.state, SLIPPING, Number(slipping));
  }

  /** Whether the mixer has nothing that sounds. */
  get silent(): boolean {
    return Atomics.load(this.memory.state, SILENT) === 1;
  }

  set silent(silent: boolean) {
    Atomics.store(this.memory.state, SILENT, Number(silent));
  }

  get phase(): number {
    return Atomics.load(this.memory.state, CURRENT_PHASE);
  }

  /** The seconds of the mix that the device has played. */
  get time(): number {
    const { clock } = this.memory;
    return clock[ORIGIN] === 0 ? 0 : Math.min(now() - clock[ORIGIN], clock[MIXED] / RATE);
  }

  /** Once this returns, the mixer no longer uses the device before. */
  setDevice(device: number, period: number): void {
    this.lock();
    Atomics.store(this.memory.state, DEVICE, device);
    Atomics.store(this.memory.state, PERIOD, period);
    this.slipping = false;
    this.unlock();
  }

  /** Returns false if the phase is not `from`. */
  changePhase(from: number, to: number): boolean {
    const changed = Atomics.compareExchange(this.memory.state, CURRENT_PHASE, from, to) === from;
    Atomics.notify(this.memory.state, CURRENT_PHASE);
    return changed;
  }

  /** Blocks while the phase is `phase`, for at most so long. */
  waitDuring(phase: number, milliseconds: number): void {
    Atomics.wait(this.memory.state, CURRENT_PHASE, phase, milliseconds);
  }

  lock(): void {
    const { state } = this.memory;
    while (Atomics.exchange(state, LOCK, 1) === 1) {
      if (Atomics.wait(state, LOCK, 1, LOCK_PATIENCE_MILLISECONDS) === 'timed-out') return;
    }
  }

  unlock(): void {
    Atomics.store(this.memory.state, LOCK, 0);
    Atomics.notify(this.memory.state, LOCK);
  }

  /** For the mixer: tells how many frames it has mixed, and how many of those are yet to be played. */
  setClock(mixed: number, unplayed: number): void {
    const { clock } = this.memory;
    const error = now() - (mixed - unplayed) / RATE - clock[ORIGIN];
    clock[MIXED] = mixed;
    clock[ORIGIN] += Math.abs(error) > CLOCK_JUMP_SECONDS ? error : error * CLOCK_SMOOTHING;
  }
}
