import { type AudioSystem, openAudioSystem } from '../../../platform/sdl/audio';
import { messageOf } from '../../core/errors';
import { warn } from '../../core/warn';
import { RATE } from '../mixing/block';
import { type MixerLink, now } from './mixer-link';
import { PeriodChooser } from './period-chooser';

/** A device that is playing out is given up on once it has taken nothing for this long. */
const PATIENCE_SECONDS = { handover: 0.05, close: 0.5 };
const CHECK_MILLISECONDS = 250;
/** Attempts to replace a lost device come further and further apart, up to this many checks. */
const MAX_CHECKS_BETWEEN_ATTEMPTS = 32;

/**
 * Keeps the default device open for the mixer, and opens it again when it is lost or needs another
 * period. This is done on the game's thread, where SDL was started. SDL and the system follow a
 * change of the default.
 */
export class DeviceKeeper {
  private system: AudioSystem | undefined;
  private readonly timer: NodeJS.Timeout | undefined;
  private readonly chooser: PeriodChooser;
  private deviceCount = 0;
  private checksBetweenAttempts = Infinity;
  private checksSinceAttempt = 0;

  constructor(
    private readonly link: MixerLink,
    latency: number,
  ) {
    this.chooser = new PeriodChooser(latency);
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

  /** Lets the queue play out first. */
  close(): void {
    const { system, link } = this;
    clearInterval(this.timer);
    if (!system) return;
    if (link.device) system.drain(link.device, PATIENCE_SECONDS.close);
    this.release(system);
    system.quit();
    this.system = undefined;
  }

  private check(system: AudioSystem): void {
    if (this.link.device) {
      if (system.isPlaying(this.link.device)) return this.changePeriod(system);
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

  /** The old device plays out, so that no sound is lost. */
  private changePeriod(system: AudioSystem): void {
    const { device, slipping, silent } = this.link;
    if (slipping) this.link.slipping = false;
    if (!system.periodIsBuffer || !this.chooser.update(now(), slipping, silent)) return;
    try {
      this.open(system);
    } catch {
      return;
    }
    system.drain(device, PATIENCE_SECONDS.handover);
    system.close(device);
  }

  private open(system: AudioSystem): void {
    this.checksSinceAttempt = 0;
    this.deviceCount = system.countDevices();
    const { period } = this.chooser;
    this.link.setDevice(system.open(RATE, period), period);
  }

  private release(system: AudioSystem): void {
    const { device } = this.link;
    this.link.setDevice(0, 0);
    if (device) system.close(device);
  }
}
