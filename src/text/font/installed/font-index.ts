import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fontIndexPath, installedFontFiles } from '../../../../platform/fonts/system-fonts';
import { readFile } from '../../../core/files';
import { describeFile, type InstalledFace } from './describe-file';

/** Raise it whenever `InstalledFace`, or the way that it is filled in, changes. */
const VERSION = 2;
const MAX_INDEX_BYTES = 128 * 1024 * 1024;
/** A scan that nothing waits for works for this many milliseconds, and then rests for as many more. */
const [SLICE, REST] = [1, 4];

/** By the path of the font file. */
type Index = Record<string, { stamp: string; faces: InstalledFace[] } | undefined>;

let installed: readonly InstalledFace[] | undefined;
let scanning: Generator<void, InstalledFace[]> | undefined;

/** The file's first line. Its checksum vouches for the shape of the second, which is the index. */
function headerOf(body: string): string {
  const sha256 = createHash('sha256').update(body).digest('hex');
  return JSON.stringify({ version: VERSION, sha256 });
}

function load(path: string): Index {
  try {
    const [header, body] = readFile('font index', path, MAX_INDEX_BYTES).toString().split('\n');
    return header === headerOf(body) ? (JSON.parse(body) as Index) : {};
  } catch {
    return {};
  }
}

function save(path: string, index: Index): void {
  const body = JSON.stringify(index);
  // Another game may be reading the index, so it is replaced in one step.
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, `${headerOf(body)}\n${body}`);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // Without a cache, the next run only takes longer.
  }
}

/** It can pause after each file. */
function* scan(): Generator<void, InstalledFace[]> {
  const indexPath = fontIndexPath();
  const known = indexPath ? load(indexPath) : {};
  const index: Index = {};
  let changed = false;
  for (const { path, stamp } of installedFontFiles()) {
    try {
      index[path] =
        known[path]?.stamp === stamp ? known[path] : { stamp, faces: describeFile(path) };
      changed ||= index[path] !== known[path];
    } catch {
      // It may be readable next time, so nothing is noted.
    }
    yield;
  }
  changed ||= Object.keys(index).length !== Object.keys(known).length;
  if (changed && indexPath) save(indexPath, index);
  return Object.values(index).flatMap((entry) => entry?.faces ?? []);
}

function advanceScan(): void {
  const step = (scanning ??= scan()).next();
  if (step.done) installed = step.value;
}

/** Every installed face. The first call looks at the disk, and reads only files that are new. */
export function installedFaces(): readonly InstalledFace[] {
  while (!installed) advanceScan();
  return installed;
}

/**
 * On a machine that has no index yet, builds it between frames, so that the first text to need an
 * installed font does not wait for every file to be read. It keeps no process alive.
 */
export function indexFontsInBackground(): void {
  const indexPath = fontIndexPath();
  if (scanning || !indexPath || existsSync(indexPath)) return;
  scanning = scan();
  const timer = setInterval(() => {
    const deadline = performance.now() + SLICE;
    while (!installed && performance.now() < deadline) advanceScan();
    if (installed) clearInterval(timer);
  }, SLICE + REST).unref();
}
