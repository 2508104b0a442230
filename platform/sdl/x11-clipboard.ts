import { pastLimit } from '../../src/core/validate';
import { X_EVENT_BYTES, type XConnection } from './xlib';

/** SDL hands the text over in one request, and the X server ends a client that sends 16 MiB. */
const MAX_WRITTEN_BYTES = 16_000_000;
const MAX_READ_BYTES = 64_000_000;
/** How long the program that owns the clipboard has for each step of its answer, and for all. */
const STEP_MS = 2000;
const ANSWER_MS = 10_000;

const PROPERTY = 'INKFRAME_CLIPBOARD';
const PROPERTY_CHANGE_MASK = 1 << 22;
const PROPERTY_NOTIFY = 28;
const SELECTION_NOTIFY = 31;

/** Text that is copied and pasted. */
export interface Clipboard {
  read(): string;
  write(text: string): void;
}

/** The hidden window with which SDL owns the clipboard. It outlives the game's windows. */
let sdlOwner = 0;

/** SDL's clipboard, but for long texts: other programs send those in pieces, which SDL cannot read. */
export function x11Clipboard(connection: XConnection, sdl: Clipboard): Clipboard {
  const { x, display, root } = connection;
  const owner = (): number => x.selectionOwner(display, connection.atom('CLIPBOARD'));
  return {
    read(): string {
      const current = owner();
      if (current === 0) return '';
      if (current === sdlOwner) return sdl.read();
      const receiver = x.createWindow(display, root, 0, 0, 1, 1, 0, 0, 0);
      try {
        return receiveText(connection, receiver);
      } finally {
        x.destroyWindow(display, receiver);
      }
    },
    write(text): void {
      const bytes = Buffer.byteLength(text);
      if (bytes > MAX_WRITTEN_BYTES) {
        throw pastLimit('The text for the clipboard, in bytes,', bytes, MAX_WRITTEN_BYTES);
      }
      sdl.write(text);
      sdlOwner = owner();
    },
  };
}

function receiveText(connection: XConnection, receiver: number): string {
  const { x, display } = connection;
  const answerDue = performance.now() + ANSWER_MS;
  const event = Buffer.alloc(X_EVENT_BYTES);
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  const waitFor = (type: number): boolean => {
    const due = Math.min(answerDue, performance.now() + STEP_MS);
    while (performance.now() < due) {
      if (x.takeEvent(display, receiver, type, event)) return true;
      Atomics.wait(sleeper, 0, 0, 1);
    }
    return false;
  };

  x.selectInput(display, receiver, PROPERTY_CHANGE_MASK);
  const request = ['UTF8_STRING', PROPERTY].map((name) => connection.atom(name));
  x.convertSelection(display, connection.atom('CLIPBOARD'), ...request, receiver, 0);
  if (!waitFor(SELECTION_NOTIFY)) return giveUp('its owner does not answer');
  const answer = connection.readProperty(receiver, PROPERTY, true);
  if (answer.type !== connection.atom('INCR')) {
    // Some owners answer with what they have, such as a picture.
    return answer.type === request[0] ? answer.data.toString() : '';
  }

  // Removing each piece asks for the next, and an empty one is the last.
  const pieces: Buffer[] = [];
  let bytes = 0;
  while (waitFor(PROPERTY_NOTIFY)) {
    const { type, data } = connection.readProperty(receiver, PROPERTY, true);
    if (type === 0) continue;
    bytes += data.length;
    // The rest is still taken, because an owner that is left waiting serves nobody else.
    if (bytes <= MAX_READ_BYTES) pieces.push(data);
    if (data.length > 0) continue;
    if (bytes > MAX_READ_BYTES) return giveUp(`it holds more than ${MAX_READ_BYTES} bytes`);
    return type === request[0] ? Buffer.concat(pieces).toString() : '';
  }
  return giveUp('its owner is too slow');
}

/** What a player happens to have copied is no reason to end a game. */
function giveUp(reason: string): string {
  console.warn(`Inkframe: the clipboard reads as empty, because ${reason}.`);
  return '';
}
