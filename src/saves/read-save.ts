import { isUtf8 } from 'node:buffer';
import { loadError, readFile } from '../core/files';
import { MAX_JSON_BYTES, parseJson } from '../core/json';
import { decodeText } from '../core/text-file';

/** Western text has its accents in ones and twos. This is another script, or UTF-8 mixed in. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\xc2\xc3][\x80-\xbf]/;

/** The JSON of a save. It will not guess at a code page, since the next save would keep the guess. */
export function readSave(path: string): unknown {
  const what = `save "${path}"`;
  const bytes = readFile('save', path, MAX_JSON_BYTES);
  const text = decodeText(what, bytes);
  // JSON in UTF-16 always has zero bytes.
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    const raw = bytes.toString('latin1');
    const at = raw.search(NOT_WESTERN);
    if (at >= 0) {
      const line = raw.slice(0, at).split('\n').length;
      throw loadError(what, `the encoding of line ${line} is unclear. Save the file as UTF-8.`);
    }
  }
  return parseJson(what, text);
}
