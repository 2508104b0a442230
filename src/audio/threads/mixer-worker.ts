// The thread that mixes. It never returns to its event loop, and needs nothing of the game's thread.
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { type AudioQueue, bindAudioQueue, MIN_PERIOD } from '../../../platform/sdl/audio';
import { RATE } from '../mixing/block';
import { MIX } from '../mixing/controls';
import { Mixer } from '../mixing/mixer';
import type { VoiceSpec } from '../mixing/mixer-voice';
import type { RingMemory } from '../mixing/stream-ring';
import { weigh } from '../shared-samples';
import { type LinkMemory, MixerLink, now, PHASE } from './mixer-link';
import { QueueMargin } from './queue-margin';
import { SlipMeter } from './slip-meter';
import { warmUp } from './warm-up';

export interface MixerSetup {
  readonly link: LinkMemory;
  readonly controls: Float64Array;
  readonly master: Float64Array;
  /** The path of SDL, if there is one. */
  readonly library: string | undefined;
}

/** A sound is sent once, and then played by its number. */
export type MixerMessage =
  | { type: 'bus'; controls: Float64Array }
  | { type: 'sound'; id: number; channels: Float32Array[] }
  | { type: 'forget'; id: number }
  | { type: 'voice'; spec: VoiceSpec; source: number | RingMemory; batch: number };

/** A flood of new voices must not hold up the ones that play. */
const MAX_MESSAGES_AT_ONCE = 128;
/** With no device, a longer wait than this is taken for the machine's sleep, and not made up for. */
const MAX_CATCH_UP_SECONDS = 1;
const TURNS_PER_QUEUE = 4;
/** A new voice waits this long for the calls that follow its `play`, so that they apply together. */
const GATHER_MILLISECONDS = 0.3;

/** Mixes until the link closes. It posts a message whenever voices have ended. */
export function run(port: MessagePort, setup: MixerSetup): void {
  new MixerThread(port, setup).run();
}

class MixerThread {
  private readonly link: MixerLink;
  private readonly mixer: Mixer;
  private readonly sounds = new Map<number, Float32Array[]>();
  private readonly margin = new QueueMargin();
  private readonly slips = new SlipMeter();
  private readonly samples = new Float32Array(2 * MIN_PERIOD);
  private queue: AudioQueue | undefined;
  private lastDevice = 0;
  /** With no device, the time at which one would have played all that is mixed. */
  private emptyAt = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly setup: MixerSetup,
  ) {
    this.link = new MixerLink(setup.link);
    this.mixer = new Mixer(setup.controls, setup.master, false);
  }

  run(): void {
    const { link, mixer } = this;
    const exercise = warmUp();
    exercise.next();
    if (!link.changePhase(PHASE.starting, PHASE.running)) return;
    for (let isLast = false; !isLast;) {
      const { endings } = mixer;
      const latency = this.setup.controls[MIX.latency];
      if (this.receive() > 0) {
        link.waitDuring(PHASE.running, GATHER_MILLISECONDS);
        this.receive();
      }
      // Node aborts if a thread is stopped inside native code, so none runs once the device is gone.
      link.lock();
      try {
        isLast = link.phase !== PHASE.running;
        if (isLast) this.fadeOut(link.device);
        else this.topUp(link.device, Math.round(latency * RATE));
      } finally {
        link.unlock();
      }
      if (mixer.endings !== endings) this.port.postMessage(undefined);
      exercise.next();
      link.waitDuring(PHASE.running, (1000 * latency) / TURNS_PER_QUEUE);
    }
    link.changePhase(PHASE.closing, PHASE.closed);
  }

  /** Returns how many messages there were. */
  private receive(): number {
    for (let i = 0; i < MAX_MESSAGES_AT_ONCE; i++) {
      const message = receiveMessageOnPort(this.port)?.message as MixerMessage | undefined;
      if (!message) return i;
      if (message.type === 'bus') this.mixer.addBus(message.controls);
      else if (message.type === 'forget') this.sounds.delete(message.id);
      else if (message.type === 'sound') {
        message.channels.forEach(weigh);
        this.sounds.set(message.id, message.channels);
      } else {
        const { spec, source, batch } = message;
        const samples = typeof source === 'number' ? this.sounds.get(source)! : source;
        this.mixer.addVoice(spec, samples, batch);
      }
    }
    return MAX_MESSAGES_AT_ONCE;
  }

  /** The queue is only ever added to: clearing it would reset the resampler of sdl2-compat. */
  private topUp(device: number, latencyFrames: number): void {
    const { link, mixer, samples } = this;
    const queue = device ? (this.queue ??= bindAudioQueue(this.setup.library!)) : undefined;
    let queued = queue ? queue.queuedFrames(device) : this.queuedInSilence();
    if (queue && device === this.lastDevice) this.margin.observe(queued, mixer.frame);
    if (!queue || queued === 0) this.slips.reset();
    else if (this.slips.observe(now(), (mixer.frame - queued) / RATE)) link.slipping = true;
    this.lastDevice = device;
    const wanted = Math.max(latencyFrames, link.period + MIN_PERIOD) + this.margin.frames;
    if (queue && queued === 0) queued = this.refill(queue, device, wanted);
    for (; queued + MIN_PERIOD / 2 <= wanted; queued += MIN_PERIOD) {
      mixer.render(samples, MIN_PERIOD);
      if (queue) queue.append(device, samples);
      else this.emptyAt += MIN_PERIOD / RATE;
    }
    link.silent = mixer.silent;
    link.setClock(mixer.frame, queued + link.period);
  }

  /**
   * Fills an empty queue in one step, because the device pads whatever it finds there with silence.
   * Returns how many frames it has mixed.
   */
  private refill(queue: AudioQueue, device: number, wanted: number): number {
    const frames = MIN_PERIOD * Math.round(wanted / MIN_PERIOD);
    // The device takes whole periods, so one spare frame is left over unless it has wanted for more.
    const samples = new Float32Array(2 * (1 + frames));
    const followsGap = this.mixer.frame > 0;
    this.mixer.render(samples.subarray(2), frames);
    if (followsGap) fade(samples.subarray(2, 2 * (1 + MIN_PERIOD)), 0, 1);
    queue.append(device, samples);
    return frames;
  }

  /** Drains as a device would, so that voices advance and end. It is below 0 after a late turn. */
  private queuedInSilence(): number {
    const time = now();
    if (this.lastDevice !== 0 || time - this.emptyAt > MAX_CATCH_UP_SECONDS) this.emptyAt = time;
    return (this.emptyAt - time) * RATE;
  }

  private fadeOut(device: number): void {
    const { samples } = this;
    if (!device || !this.queue) return;
    this.mixer.render(samples, MIN_PERIOD);
    fade(samples, 1, 0);
    this.queue.append(device, samples);
  }
}

function fade(period: Float32Array, from: number, to: number): void {
  for (let i = 0; i < period.length; i++) {
    period[i] *= from + ((to - from) * ((i >> 1) + 1)) / MIN_PERIOD;
  }
}
