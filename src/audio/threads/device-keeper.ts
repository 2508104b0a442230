import { type AudioSystem, MIN_PERIOD, openAudioSystem } from '../../../platform/sdl/audio';
import { messageOf } from '../../core/errors';
import { warn } from '../../core/warn';
import { RATE } from '../mixing/block';
import type { MixerLink } from './mixer-link';

const MAX_PERIOD = 2048;
/** A starved server gets no more than this unasked, because the delay stays after the load has gone. */
const MAX_GROWN_PERIOD = 1024;
const HANDOVER_SECONDS = 0.05;
const CHECK_MILLISECONDS = 250;
/** Attempts to replace a lost device come further and further apart, up to this many checks. */
const MAX_CHECKS_BETWEEN_ATTEMPTS = 32;

/**
 * Keeps the default device open for the mixer, and opens it again when it is lost or needs a longer
 * period. This is done on the game's thread, where SDL was started. SDL and the system follow a
 * change of the default.
 */
export class DeviceKeeper {
  private system: AudioSystem | undefined;
  private readonly timer: NodeJS.Timeout | undefined;
  private period = MIN_PERIOD;
  private deviceCount = 0;
  private checksBetweenAttempts = Infinity;
  private checksSinceAttempt = 0;

  constructor(
    private readonly link: MixerLink,
    latency: number,
  ) {
    // The queue holds two periods or more.
    while (this.period < MAX_PERIOD && 4 * this.period <= latency * RATE) this.period *= 2;
    try {
      const system = (this.system = openAudioSystem());
      this.timer = setInterval(() => this.check(system), CHECK_MILLISECONDS).unref();
      this.open(system);
    } catch (error) {
      warn(`the game runs without sound. ${messageOf(error)}`);
    }
  }

  /** The path of SDL, if its audio has started. */
  get library(): string | undefined {
    return this.system?.library;
  }

  /** Lets the queue play out first, for at most `seconds`. */
  close(seconds: number): void {
    const { system, link } = this;
    clearInterval(this.timer);
    if (!system) return;
    if (link.device) system.drain(link.device, seconds);
    this.release(system);
    system.quit();
    this.system = undefined;
  }

  private check(system: AudioSystem): void {
    if (this.link.device) {
      if (system.isPlaying(this.link.device)) return this.relieve(system);
      this.release(system);
      this.checksBetweenAttempts = 1;
    }
    const isDue = ++this.checksSinceAttempt >= this.checksBetweenAttempts;
    if (!isDue && system.countDevices() === this.deviceCount) return;
    try {
      this.open(system);
    } catch {
      if (!isDue) return;
      const checks = 2 * this.checksBetweenAttempts;
      this.checksBetweenAttempts = Math.min(checks, MAX_CHECKS_BETWEEN_ATTEMPTS);
    }
  }

  /** Doubles the period for a starved server. The old device plays out, so that no sound is lost. */
  private relieve(system: AudioSystem): void {
    const { device, slipping } = this.link;
    if (!slipping || !system.periodIsBuffer || this.period >= MAX_GROWN_PERIOD) return;
    this.period *= 2;
    try {
      this.open(system);
    } catch {
      return;
    }
    system.drain(device, HANDOVER_SECONDS);
    system.close(device);
  }

  private open(system: AudioSystem): void {
    this.checksSinceAttempt = 0;
    this.deviceCount = system.countDevices();
    this.link.setDevice(system.open(RATE, this.period), this.period);
  }

  private release(system: AudioSystem): void {
    const { device } = this.link;
    this.link.setDevice(0, 0);
    if (device) system.close(device);
  }
}
