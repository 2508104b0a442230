import { randomInt } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { InputEvent } from '../../../platform/sdl/input-events';
import { InkframeError, messageOf } from '../../core/errors';
import { readTextFile } from '../../core/text-file';
import type { Director } from '../director';
import { SCRIPTED_STEP } from '../frame-loop';
import type { GameWindow } from '../game-window';
import { copyWindowState, type WindowState } from '../window-state';
import { type Answer, FORMAT, type Frame, type Header, type Questions, VERSION } from './format';
import { MAX_RECORDING_BYTES } from './read-recording';
import { readSaveFiles } from './save-files';
import { getRandomStates, seedRandom, unseedRandom } from './seeding';

/** `inkframe run --record game.ts` is an easy slip, and must not cost anyone their game. */
function checkReplaceable(path: string): void {
  try {
    if (!existsSync(path) || statSync(path).size === 0) return;
    if (readTextFile('recording', path, MAX_RECORDING_BYTES).split('\n', 1)[0].includes(FORMAT))
      return;
  } catch {
    // What cannot be read as text is no recording either.
  }
  const message = `Cannot record to "${path}": it exists, and is not a recording. Name another file.`;
  throw new InkframeError('invalid-argument', message);
}

/** Writes each frame before the game sees it, so that the one that crashes is in the file too. */
export class Recorder implements Director {
  private readonly seed = randomInt(2 ** 32);
  private readonly asked = new Map<keyof Questions, Answer>();
  private start!: Pick<Header, 'random' | 'saves'>;
  private state!: WindowState;
  private file: number | undefined;
  private dt = 0;

  constructor(private readonly path: string) {
    seedRandom(this.seed);
  }

  adopt(saveDirectory: string): string {
    this.start = { random: getRandomStates(), saves: readSaveFiles(saveDirectory) };
    return saveDirectory;
  }

  open(window: GameWindow): void {
    this.state = copyWindowState(window);
    checkReplaceable(this.path);
    this.attempt(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      this.file = openSync(this.path, 'w');
    });
    const { seed, state, start } = this;
    this.write({ format: FORMAT, version: VERSION, seed, window: state, ...start });

    const real = window.devices;
    window.input.attach({
      read: (events) => {
        // Those before it were pushed by the game, which will push them again.
        const first = events.length;
        real.read(events);
        this.writeFrame(window, events.slice(first));
      },
      readClipboard: () => this.note('clipboard', real.readClipboard()),
      setRelativeMouse: (on) => this.note('relativeMouse', real.setRelativeMouse(on)),
      rumble: (...request) => this.note('rumble', real.rumble(...request)),
      writeClipboard: (text) => real.writeClipboard(text),
      setTextInput: (active) => real.setTextInput(active),
      setCaret: (caret) => real.setCaret(caret),
      setCursor: (cursor) => real.setCursor(cursor),
      moveMouse: (x, y) => real.moveMouse(x, y),
    });
  }

  beginFrame(dt: number): number {
    // Whole microseconds are short to write.
    return (this.dt = dt === SCRIPTED_STEP ? dt : Math.round(dt * 1e6) / 1e6);
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
    unseedRandom();
  }

  private writeFrame(window: GameWindow, input: InputEvent[]): void {
    const frame: Frame = { dt: this.dt };
    const state = copyWindowState(window);
    if (input.length > 0) frame.input = input;
    if (window.events.length > 0) frame.events = window.events;
    if (!isDeepStrictEqual(state, this.state)) frame.window = this.state = state;
    this.write(frame.input || frame.events || frame.window ? frame : frame.dt);
  }

  private note<Q extends keyof Questions>(question: Q, answer: Questions[Q]): Questions[Q] {
    const last = this.asked.get(question);
    const next = { question, call: last ? last.call + 1 : 0, answer };
    if (answer !== last?.answer) this.write(next);
    this.asked.set(question, next);
    return answer;
  }

  private write(line: Header | Frame | Answer | number): void {
    const { file } = this;
    if (file !== undefined) this.attempt(() => appendFileSync(file, `${JSON.stringify(line)}\n`));
  }

  private attempt(operation: () => void): void {
    try {
      operation();
    } catch (cause) {
      const message = `Cannot write recording "${this.path}": ${messageOf(cause)}. Check the folder's permissions and free space.`;
      throw new InkframeError('io', message, { cause });
    }
  }
}
