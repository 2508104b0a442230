import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadError } from './files';
import { entriesLike } from './folder-listing';
import { describeValue } from './validate';

const MAX_REFERENCE_LENGTH = 1024;
const ABSOLUTE = /^([a-z]:|\/)/i;

/**
 * Finds the file that `referrer` names as `reference`, forgiving what differs between machines:
 * backslashes, letter case, Unicode form, and folders that exist only where it was exported.
 * `kind`, such as `font`, describes the referrer in error messages.
 */
export function resolveReference(kind: string, referrer: string, reference: string): string {
  const what = `${kind} "${referrer}"`;
  if (reference.length > MAX_REFERENCE_LENGTH) {
    const reason = `it names a path past the limit of ${MAX_REFERENCE_LENGTH} characters.`;
    throw loadError(what, reason, 'limit-exceeded');
  }
  const folder = resolve(dirname(referrer));
  const path = reference.trim().replaceAll('\\', '/');
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  // The longest tail first. A copy beside the referrer wins over the original that it was made from.
  for (let first = 0; first < parts.length; first++) {
    const found = follow(what, folder, parts.slice(first));
    if (found) return found;
  }
  // Merely looking at //host/share would make Windows contact that host.
  if (ABSOLUTE.test(path) && !path.startsWith('//') && isFile(path)) return resolve(path);
  const reason = `it refers to ${describeValue(reference)}, which is not in ${folder}. Put it there.`;
  throw loadError(what, reason, 'not-found');
}

function follow(what: string, folder: string, parts: readonly string[]): string | undefined {
  let path = join(folder, ...parts);
  if (isFile(path)) return path;
  path = folder;
  for (const part of parts) {
    const entry = part === '..' ? part : entryLike(what, path, part);
    if (entry === undefined) return undefined;
    path = join(path, entry);
  }
  return isFile(path) ? path : undefined;
}

function entryLike(what: string, folder: string, name: string): string | undefined {
  const matches = entriesLike(folder, name);
  if (matches.includes(name)) return name;
  if (matches.length <= 1) return matches[0];
  const choices = matches.map(describeValue).join(' or ');
  throw loadError(what, `${describeValue(name)} could be ${choices}. Match the letter case.`);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
