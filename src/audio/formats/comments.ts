import type { Loop } from '../loop';

const MAX_COMMENTS = 1000;
/** Longer ones are lyrics and pictures. */
const MAX_COMMENT_BYTES = 200;

/** Reads the tags of Vorbis, Opus and FLAC. Names come in capitals, without `_` and `-`. */
export function readComments(bytes: Buffer): Map<string, string> {
  const comments = new Map<string, string>();
  if (bytes.length < 4) return comments;
  // The encoder's name and the count of comments come first.
  let at = 8 + bytes.readUInt32LE(0);
  for (let seen = 0; at + 4 <= bytes.length && seen < MAX_COMMENTS; seen++) {
    const length = bytes.readUInt32LE(at);
    at += 4 + length;
    if (length > MAX_COMMENT_BYTES) continue;
    const [name, value = ''] = bytes.toString('latin1', at - length, at).split('=');
    comments.set(name.toUpperCase().replace(/[_-]/g, ''), value.trim());
  }
  return comments;
}

/** The loop that `LOOPSTART` marks with `LOOPLENGTH` or `LOOPEND`. */
export function taggedLoop(comments: Map<string, string>, sampleRate: number): Loop | undefined {
  const [start, length, end] = ['LOOPSTART', 'LOOPLENGTH', 'LOOPEND'].map((name) =>
    toFrames(comments.get(name) ?? '', sampleRate),
  );
  if (start === undefined && !length && !end) return undefined;
  return { start: start ?? 0, end: length ? (start ?? 0) + length : end || Infinity };
}

/** A whole number counts frames. `1:02.5` and `62.5` are times. */
function toFrames(text: string, sampleRate: number): number | undefined {
  if (/^\d+$/.test(text)) return Number(text);
  if (!/^(\d+:){0,2}\d+(\.\d+)?$/.test(text)) return undefined;
  return Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) * sampleRate);
}
