import { isUtf8 } from 'node:buffer';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { messageOf } from '../core/errors';
import { loadError, readFile } from '../core/files';
import { decodeText } from '../core/text-file';
import { describeValue, isRecord } from '../core/validate';
import { warnOnce } from '../core/warn';

const MAX_PACKAGE_BYTES = 16 * 1024 * 1024;
const FIELDS = ['name', 'appId', 'organization', 'copyright', 'icon', 'assets', 'entry'] as const;

/** The `inkframe` field of a game's package.json. Paths are relative to that file. */
export type InkframeField = Partial<Record<(typeof FIELDS)[number], string>>;

/** What a game's package.json says about it. */
export interface GamePackage {
  folder: string;
  name?: string;
  version?: string;
  author?: string;
  homepage?: string;
  /** Whether it has an `inkframe` field, depends on Inkframe, or is Inkframe with its samples. */
  usesInkframe: boolean;
  inkframe: InkframeField;
}

/** The script that Node was started with, unless that is a tool, such as a test runner. */
export function entryScript(): string | undefined {
  const given = process.argv[1];
  if (!given) return undefined;
  // A game that npm has installed starts through a link in node_modules/.bin.
  const script = existsSync(given) ? realpathSync(given) : resolve(given);
  const isInstalled = script.split(sep).includes('node_modules');
  return isInstalled && !findGamePackage(dirname(script))?.usesInkframe ? undefined : script;
}

/** Reads the nearest package.json at or above `start`. One that only sets `type` is passed over. */
export function findGamePackage(start: string): GamePackage | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    const found = existsSync(path) ? readGamePackage(path) : undefined;
    if (found || dirname(folder) === folder) return found;
  }
}

function readGamePackage(path: string): GamePackage | undefined {
  const what = `package "${path}"`;
  const bytes = readFile('package', path, MAX_PACKAGE_BYTES);
  const text = decodeText(what, bytes);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw loadError(what, `it is not valid JSON (${messageOf(error)}). Correct it.`);
  }
  if (!isRecord(json) || Object.keys(json).join() === 'type') return undefined;
  const author = isRecord(json.author) ? json.author.name : json.author;
  warnOfCodePage(what, bytes, [json.name, author, json.inkframe]);
  return {
    folder: dirname(path),
    name: textOf(json.name),
    version: textOf(json.version),
    author: textOf(textOf(author)?.split(/[<(]/)[0]),
    homepage: textOf(json.homepage),
    usesInkframe:
      json.name === 'inkframe' ||
      [json, json.dependencies, json.peerDependencies].some(
        (record) => isRecord(record) && 'inkframe' in record,
      ),
    inkframe: readField(what, json.inkframe ?? {}),
  };
}

/** The game goes on with the guessed names, since its players' saves may lie under them already. */
function warnOfCodePage(what: string, bytes: Uint8Array, names: unknown[]): void {
  const isUtf16 = bytes.includes(0);
  if (isUtf16 || isUtf8(bytes)) return;
  const guessed = /"[^"]*[^\p{ASCII}][^"]*"/u.exec(JSON.stringify(names));
  if (!guessed) return;
  warnOnce(
    `${what} is not UTF-8, but in a code page such as Windows-1251. It was read as Windows-1252, ` +
      `which gives ${guessed[0]}, so the title and the save folder may be garbled. Save it as UTF-8.`,
  );
}

function readField(what: string, value: unknown): InkframeField {
  if (!isRecord(value)) {
    throw loadError(what, `"inkframe" must be an object, but it is ${describeValue(value)}.`);
  }
  const field: InkframeField = {};
  for (const key of FIELDS) {
    field[key] = textOf(value[key]);
    if (value[key] !== undefined && field[key] === undefined) {
      const found = describeValue(value[key]);
      throw loadError(what, `"inkframe.${key}" must be some text, but it is ${found}.`);
    }
  }
  return field;
}

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}
