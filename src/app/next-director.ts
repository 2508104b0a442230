import { resolve } from 'node:path';
import { InkframeError } from '../core/errors';
import type { Director } from './director';
import { readRecording } from './recording/read-recording';
import { Recorder } from './recording/recorder';
import { Replay } from './recording/replay';
import { TemporarySaves } from './recording/save-files';

// Made on import, since a game may draw random numbers before it constructs its application.
let next = directorFor(process.env);
if (next) {
  process.once('exit', (code) => {
    if (!next || code !== 0) return;
    console.warn('Inkframe: nothing was recorded or replayed, as the program made no Application.');
  });
}

/** The director of the application that is being constructed, if it has one. */
export function takeDirector(): Director | undefined {
  const director = next;
  next = undefined;
  return director;
}

/** Puts the next application to be constructed under a director. */
export function setNextDirector(director: Director | undefined): void {
  next = director;
}

function directorFor(variables: NodeJS.ProcessEnv): Director | undefined {
  const { INKFRAME_RECORD: record, INKFRAME_REPLAY: replay } = variables;
  try {
    if (record && replay) {
      const message = 'Cannot record and replay at once. Unset INKFRAME_RECORD or INKFRAME_REPLAY.';
      throw new InkframeError('invalid-argument', message);
    }
    if (record) return new Recorder(resolve(record));
    return replay ? new Replay(readRecording(resolve(replay))) : undefined;
  } catch (error) {
    return refusing(error);
  }
}

/** Keeps an error for `run`, which reports it as it does any other failure to start. */
function refusing(error: unknown): Director {
  const refuse = (): never => {
    throw error;
  };
  const saves = (): string => new TemporarySaves().directory;
  return { adopt: saves, adjust: refuse, open: refuse, beginFrame: refuse, close: () => {} };
}
