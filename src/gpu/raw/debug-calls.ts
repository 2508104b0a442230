import { checkString } from '../../core/validate';
import { askText } from './answers';
import { checkCount } from './checks';
import type { RawGl } from './raw-gl';
import type { Calls, Session } from './session';

const MAX_MESSAGE_BYTES = 65536;
const MAX_MESSAGES = 1024;

/** The length of a text and its bytes, as these calls take them. A length of 0 means "up to a NUL". */
function measured(text: string): [number, Uint8Array] {
  const bytes = Buffer.from(`${checkString('The text', text)}\0`);
  return [bytes.length - 1, bytes];
}

const numbers = (...values: number[]): number[] =>
  values.map((value) => checkCount('An argument of a debugging call', value, 2 ** 32 - 1));

/** The driver's log of messages, and the labels and markers that a GPU debugger shows. */
export function debugCalls({ native }: Session): Calls {
  function getDebugMessageLog(): ReturnType<RawGl['getDebugMessageLog']> {
    const messages = [];
    const text = Buffer.alloc(MAX_MESSAGE_BYTES);
    const fields = [0, 0, 0, 0, 0].map(() => new Uint32Array(1));
    while (messages.length < MAX_MESSAGES) {
      if (!native.getDebugMessageLog(1, text.length - 1, ...fields, text.fill(0))) break;
      const [source, type, id, severity] = fields.map((field) => field[0]);
      const message = text.toString('utf8', 0, text.indexOf(0));
      messages.push({ source, type, id, severity, message });
    }
    return messages;
  }

  return {
    getDebugMessageLog,
    debugMessageControl: (source, type, severity, ids, enabled) =>
      native.debugMessageControl(source, type, severity, ids.length, ids, enabled),
    debugMessageInsert: (source, type, id, severity, message) =>
      native.debugMessageInsert(...numbers(source, type, id, severity), ...measured(message)),
    pushDebugGroup: (source, id, message) =>
      native.pushDebugGroup(...numbers(source, id), ...measured(message)),
    objectLabel: (identifier, name, label) =>
      native.objectLabel(...numbers(identifier, name), ...measured(label)),
    getObjectLabel: (identifier, name) =>
      askText(native.getObjectLabel, MAX_MESSAGE_BYTES, ...numbers(identifier, name)),
    insertEventMarker: (marker) => native.insertEventMarker(...measured(marker)),
    pushGroupMarker: (marker) => native.pushGroupMarker(...measured(marker)),
  };
}
