import type { Worker } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import type { Engine } from '../engine';
import { MIX } from '../mixing/controls';
import type { VoiceSource } from '../mixing/mixer';
import type { VoiceSpec } from '../mixing/mixer-voice';
import { DeviceKeeper } from './device-keeper';
import { MixerLink, PHASE } from './mixer-link';
import type { MixerMessage, MixerSetup } from './mixer-worker';
import { startThread } from './start-thread';

export interface LiveListener {
  onVoicesEnded(): void;
  /** The engine has closed itself. */
  onFailure(reason: string): void;
}

const FADE_PATIENCE_MILLISECONDS = 500;
/** Collecting a young generation of the usual size can take longer than the queue lasts. */
const MIXER_HEAP = { maxYoungGenerationSizeMb: 3 };

/** Mixes on a thread of its own, in real time, for the default device or else for nobody. */
export class LiveEngine implements Engine {
  private readonly link = new MixerLink();
  private readonly keeper: DeviceKeeper;
  private readonly thread: Worker | undefined;
  private readonly soundIds = new WeakMap<Float32Array[], number>();
  private readonly collected = new FinalizationRegistry<number>((id) =>
    this.send({ type: 'forget', id }),
  );
  private soundCount = 0;
  /** Numbers each unbroken run of the game's code that plays something, such as a frame. */
  private batch = 0;
  private isBatchOpen = false;
  private lastTime = 0;
  private closed = false;

  constructor(
    controls: Float64Array,
    /** The controls of the master bus, which the mixer needs for its first block. */
    master: Float64Array,
    listener: LiveListener,
  ) {
    this.keeper = new DeviceKeeper(this.link, controls[MIX.latency]);
    const onEnd = (reason: string): void => {
      if (this.closed) return;
      this.link.changePhase(PHASE.running, PHASE.closed);
      this.close();
      listener.onFailure(reason);
    };
    const setup: MixerSetup = {
      link: this.link.memory,
      controls,
      master,
      library: this.keeper.library,
    };
    const onMessage = (): void => listener.onVoicesEnded();
    try {
      this.thread = startThread('mixer-worker', setup, { onMessage, onEnd }, MIXER_HEAP);
    } catch (error) {
      queueMicrotask(() => onEnd(messageOf(error)));
    }
    // SDL's thread would crash if its library were unloaded beneath it.
    process.once('exit', this.close);
  }

  get audible(): boolean {
    return this.link.device !== 0;
  }

  get time(): number {
    return (this.lastTime = Math.max(this.lastTime, this.link.time));
  }

  addBus(controls: Float64Array): void {
    this.send({ type: 'bus', controls });
  }

  addVoice(spec: VoiceSpec, source: VoiceSource): void {
    if (!this.isBatchOpen) {
      this.batch++;
      this.isBatchOpen = true;
      queueMicrotask(() => (this.isBatchOpen = false));
    }
    const sent = Array.isArray(source) ? this.idOf(source) : source;
    this.send({ type: 'voice', spec, source: sent, batch: this.batch });
  }

  readonly close = (): void => {
    const { link } = this;
    if (this.closed) return;
    this.closed = true;
    process.off('exit', this.close);
    const neverRan = link.changePhase(PHASE.starting, PHASE.closed);
    if (link.changePhase(PHASE.running, PHASE.closing)) {
      link.waitDuring(PHASE.closing, FADE_PATIENCE_MILLISECONDS);
    }
    this.keeper.close();
    if (neverRan) void this.thread?.terminate();
  };

  private idOf(channels: Float32Array[]): number {
    let id = this.soundIds.get(channels);
    if (id === undefined) {
      this.soundIds.set(channels, (id = this.soundCount++));
      this.collected.register(channels, id);
      this.send({ type: 'sound', id, channels });
    }
    return id;
  }

  private send(message: MixerMessage): void {
    if (!this.closed) this.thread?.postMessage(message);
  }
}
