import type { InputEvent } from '../../../platform/sdl/input-events';
import type { RawEvent } from '../../../platform/sdl/window-events';
import { InkframeError } from '../../core/errors';
import { noDevices } from '../../input/no-devices';
import type { Director } from '../director';
import { VIRTUAL_DISPLAY } from '../environment';
import type { GameWindow } from '../game-window';
import type { WindowSettings } from '../options';
import { haveSameSize, type WindowState } from '../window-state';
import type { Frame, Questions, Recording } from './format';
import { TemporarySaves } from './save-files';
import { seedRandom, setRandomStates, unseedRandom } from './seeding';

const RESIZE_PATIENCE_MILLISECONDS = 5000;

/** Gives a game what a recording holds, and nothing of the real devices or saves. */
export class Replay implements Director {
  /** The number of frames that have begun. */
  position = 0;
  /** Whether frames are kept to their recorded length, for someone who is watching. */
  private paced = false;
  private frame: Frame | undefined;
  private state: WindowState;
  private resizingSince: number | undefined;
  private saves: TemporarySaves | undefined;
  private readonly answers = new Map<string, string | boolean>();
  private readonly asked = new Map<keyof Questions, { calls: number; answer: string | boolean }>();

  constructor(private readonly recording: Recording) {
    this.state = recording.header.window;
    for (const { question, call, answer } of recording.answers) {
      this.answers.set(question + call, answer);
    }
    seedRandom(recording.header.seed);
  }

  get finished(): boolean {
    return this.position >= this.recording.frames.length;
  }

  get fps(): number {
    const dt = this.paced && this.upcoming()?.dt;
    return dt ? 1 / dt : 0;
  }

  adopt(): string {
    setRandomStates(this.recording.header.random);
    this.saves = new TemporarySaves(this.recording.header.saves);
    return this.saves.directory;
  }

  adjust(settings: WindowSettings): WindowSettings {
    const { pixelWidth, pixelHeight, pixelScale } = this.state;
    const size = { width: pixelWidth / pixelScale, height: pixelHeight / pixelScale, pixelScale };
    return { ...settings, ...size, fullscreen: false, vsync: false };
  }

  open(window: GameWindow): void {
    this.paced = window.display.name !== VIRTUAL_DISPLAY;
    window.standIn = { ...this.state, sizeLocked: true };
    const idle = noDevices();
    window.input.attach({
      ...idle,
      read: (events) => this.read(window, events),
      readClipboard: () => this.answer('clipboard', idle.readClipboard()),
      setRelativeMouse: () => this.answer('relativeMouse', true),
      rumble: () => this.answer('rumble', false),
    });
  }

  /** A window manager takes its time over a new size. */
  isReady(window: GameWindow): boolean {
    if (!window.standIn?.sizeLocked) return true;
    const wanted = this.upcoming()?.window ?? this.state;
    window.pump();
    if (haveSameSize(window, wanted)) {
      this.resizingSince = undefined;
      return true;
    }
    if (this.resizingSince === undefined) window.forceSize(wanted);
    this.resizingSince ??= performance.now();
    if (performance.now() - this.resizingSince < RESIZE_PATIENCE_MILLISECONDS) return false;
    const message = `Cannot replay frame ${this.position + 1} of "${this.recording.path}": the desktop refuses a window of ${wanted.pixelWidth}×${wanted.pixelHeight}. Replay it with --headless.`;
    throw new InkframeError('unsupported', message);
  }

  beginFrame(dt: number): number {
    this.frame = this.upcoming();
    if (this.frame) this.position++;
    return this.frame?.dt ?? dt;
  }

  close(): void {
    this.saves?.remove();
    unseedRandom();
  }

  private upcoming(): Frame | undefined {
    const frame = this.recording.frames.at(this.position);
    return typeof frame === 'number' ? { dt: frame } : frame;
  }

  private read(window: GameWindow, events: InputEvent[]): void {
    const { frame } = this;
    window.devices.read([]);
    const log = window.events as RawEvent[];
    log.length = 0;
    for (const event of frame?.events ?? []) log.push(event);
    for (const event of frame?.input ?? []) events.push(event);
    if (!frame?.window) return;
    this.state = frame.window;
    window.standIn = { ...frame.window, sizeLocked: true };
  }

  private answer<Q extends keyof Questions>(question: Q, unrecorded: Questions[Q]): Questions[Q] {
    const last = this.asked.get(question);
    const calls = last?.calls ?? 0;
    const repeated = this.frame || !this.finished ? last?.answer : undefined;
    const answer = this.answers.get(question + calls) ?? repeated ?? unrecorded;
    this.asked.set(question, { calls: calls + 1, answer });
    return answer as Questions[Q];
  }
}
