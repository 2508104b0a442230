import { messageOf } from '../core/errors';
import { loadError } from '../core/files';
import { parseJson } from '../core/json';
import { describeValue, invalid, isRecord } from '../core/validate';
import { type Binding, parseBindings, type Source } from './binding';

/** The bindings of an action map, as they are stored. The keys are slots: `jump`, `move.left`. */
export interface SavedBindings {
  version: 1;
  bindings: Record<string, Binding[]>;
}

/** Checks saved bindings, given as JSON text or parsed. `what` names them in errors. */
export function parseSavedBindings(what: string, saved: unknown): Map<string, Source[]> {
  const data = typeof saved === 'string' ? parseJson(what, saved) : saved;
  if (isRecord(data) && typeof data.version === 'number' && data.version > 1) {
    const reason = `their version is ${describeValue(data.version)}, and only 1 is known. Update the game.`;
    throw loadError(what, reason, 'unsupported');
  }
  try {
    if (!isRecord(data)) throw invalid('the whole', 'an object', data);
    if (data.version !== 1) throw invalid('version', '1', data.version);
    if (!isRecord(data.bindings)) throw invalid('bindings', 'an object', data.bindings);
    const entries = Object.entries(data.bindings);
    return new Map(
      entries.map(([slot, list]) => [
        slot,
        parseBindings(`bindings[${describeValue(slot)}]`, list),
      ]),
    );
  } catch (error) {
    throw loadError(what, messageOf(error), 'bad-data', error);
  }
}
