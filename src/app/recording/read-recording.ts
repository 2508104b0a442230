import type { InputEvent } from '../../../platform/sdl/input-events';
import { MAX_WINDOW_SIDE } from '../../../platform/sdl/window';
import type { RawEvent } from '../../../platform/sdl/window-events';
import { loadError, readFile } from '../../core/files';
import { blame, JsonReader, parseJson } from '../../core/json';
import { Random } from '../../core/random';
import { decodeWithoutGuessing } from '../../core/text-file';
import { checkEvent } from '../../input/events';
import { Saves } from '../../saves/saves';
import type { WindowState } from '../window-state';
import { type Answer, FORMAT, type Frame, type Header, type Recording, VERSION } from './format';

export const MAX_RECORDING_BYTES = 256 << 20;
const MAX_DT = 3600;

/** Reads and checks a whole recording. Errors name the line. */
export function readRecording(path: string): Recording {
  const what = `recording "${path}"`;
  const bytes = readFile('recording', path, MAX_RECORDING_BYTES);
  const lines = decodeWithoutGuessing(what, bytes).split('\n');
  let header: Header | undefined;
  const frames: (Frame | number)[] = [];
  const answers: Answer[] = [];
  for (const [index, text] of lines.entries()) {
    if (!text.trim()) continue;
    if (!header && !text.includes(FORMAT)) {
      const reason = `line ${index + 1} is not the start of a recording. Make one with --record.`;
      throw loadError(what, reason);
    }
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      // A power cut or a full disk leaves half a line at the end.
      if (header && index === lines.length - 1) break;
      // The blank lines make the error name the right one.
      value = parseJson(what, '\n'.repeat(index) + text);
    }
    const line = new JsonReader(`${what}, line ${index + 1}`, value);
    if (!header) header = readHeader(line);
    else if (typeof value === 'number') frames.push(line.number(0, MAX_DT));
    else if (line.optional('question')) answers.push(readAnswer(line));
    else frames.push(readFrame(line));
  }
  if (!header) throw loadError(what, 'the file is empty. Record it again.');
  return { path, header, frames, answers };
}

function readHeader(line: JsonReader): Header {
  const format = line.get('format').choice([FORMAT]);
  const version = line.version(VERSION);
  line.object(['format', 'version', 'seed', 'random', 'window', 'saves']);
  const [shared, math] = line.get('random').array(2, 2).map(readRandomState);
  const saves = line.get('saves').entries();
  for (const [name, data] of saves) blame(data, () => new Saves('.').slot(name));
  return {
    format,
    version,
    seed: line.get('seed').integer(0, 2 ** 32 - 1),
    random: [shared, math],
    window: readWindow(line.get('window')),
    saves: Object.fromEntries(saves.map(([name, data]) => [name, data.string()])),
  };
}

function readRandomState(state: JsonReader): readonly number[] {
  return blame(state, () => (new Random(0).state = state.value as number[]));
}

function readWindow(window: JsonReader): WindowState {
  const state = {
    pixelWidth: window.get('pixelWidth').integer(1, MAX_WINDOW_SIDE),
    pixelHeight: window.get('pixelHeight').integer(1, MAX_WINDOW_SIDE),
    pixelScale: window.get('pixelScale').number(0.1, 16),
    refreshRate: window.get('refreshRate').number(1),
    focused: window.get('focused').boolean(),
    minimized: window.get('minimized').boolean(),
    maximized: window.get('maximized').boolean(),
    fullscreen: window.get('fullscreen').boolean(),
  };
  window.object(Object.keys(state));
  return state;
}

function readFrame(line: JsonReader): Frame {
  const window = line.object(['dt', 'input', 'events', 'window']).optional('window');
  return {
    dt: line.get('dt').number(0, MAX_DT),
    input: line.optional('input')?.array().map(readInputEvent),
    events: line.optional('events')?.array().map(readWindowEvent),
    window: window && readWindow(window),
  };
}

function readInputEvent(event: JsonReader): InputEvent {
  return blame(event, () => checkEvent(event.value as InputEvent));
}

function readWindowEvent(event: JsonReader): RawEvent {
  return { ...(event.value as object), type: event.get('type').string() };
}

function readAnswer(line: JsonReader): Answer {
  line.object(['question', 'call', 'answer']);
  const question = line.get('question').choice(['clipboard', 'relativeMouse', 'rumble']);
  const value = line.get('answer');
  const answer = question === 'clipboard' ? value.string() : value.boolean();
  return { question, call: line.get('call').integer(0), answer };
}
