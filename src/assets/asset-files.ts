import { existsSync } from 'node:fs';
import { readFile as readFileAsync, stat } from 'node:fs/promises';
import { join, parse, resolve } from 'node:path';
import { resolveReference } from '../core/file-reference';
import { readFile } from '../core/files';
import { fold } from '../core/folder-listing';
import { checkString, invalid } from '../core/validate';
import type { Work } from './loading';

/** The absolute path of `file`, forgiving backslashes and letter case. It need not exist. */
export function locate(folder: string, file: string): string {
  const portable = checkString('The path of an asset', file).trim().replaceAll('\\', '/');
  // Merely looking at //host/share would make Windows contact that host.
  if (portable.startsWith('//')) throw invalid('The path of an asset', 'a local one', file);
  const exact = resolve(folder, portable);
  if (existsSync(exact)) return exact;
  try {
    const { root } = parse(portable);
    const found = resolveReference('file', join(root || folder, 'manifest'), portable);
    // A file of the same name in another folder is another asset.
    return fold(found) === fold(exact) ? found : exact;
  } catch {
    return exact;
  }
}

/** Reads a regular file of at most `maxBytes`. */
export function reading(path: string, maxBytes: number): Work<Uint8Array> {
  const sync = (): Uint8Array => readFile('file', path, maxBytes);
  return {
    sync,
    async async() {
      const stats = await stat(path).catch(() => undefined);
      // The synchronous reader words every refusal, and reads nothing when it refuses.
      return stats?.isFile() && stats.size <= maxBytes ? readFileAsync(path).catch(sync) : sync();
    },
  };
}
