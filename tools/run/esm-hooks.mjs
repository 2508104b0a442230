// These hooks await nothing, so that they serve both on Node's hooks thread and in the game's own.
import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolveAlias } from './aliases.js';
import { isTypeScript, typeScriptFile } from './resolve.js';
import { transpile } from './transpile.js';
import { noteCode } from './watch-journal.js';

/** @type {import('node:module').ResolveHook} */
export function resolve(specifier, context, nextResolve) {
  const { parentURL } = context;
  if (!isImport(context) || !parentURL?.startsWith('file:')) return nextResolve(specifier, context);
  const found = specifier.startsWith('.')
    ? missedTypeScript(new URL(specifier, parentURL))
    : resolveAlias(specifier, fileURLToPath(parentURL), 'module');
  if (found === undefined) return nextResolve(specifier, context);
  return nextResolve(isAbsolute(found) ? pathToFileURL(found).href : found, context);
}

/** @type {import('node:module').LoadHook} */
export function load(url, context, nextLoad) {
  if (!isImport(context) || !url.startsWith('file:')) return nextLoad(url, context);
  const file = fileURLToPath(url);
  noteCode(file);
  if (!isTypeScript(file)) return nextLoad(url, context);
  if (file.endsWith('.cts')) return { format: 'commonjs', shortCircuit: true };
  return { format: 'module', source: transpile(file, 'module'), shortCircuit: true };
}

/**
 * Hooks in the game's thread also hear `require`, which is the CommonJS loader's to answer.
 * @param {{ conditions?: Iterable<string> }} context
 * @returns {boolean}
 */
function isImport({ conditions = [] }) {
  return ![...conditions].includes('require');
}

/**
 * The TypeScript file that is meant by an address where there is no file.
 * @param {URL} url
 * @returns {string | undefined}
 */
function missedTypeScript(url) {
  const target = fileURLToPath(url);
  return statSync(target, { throwIfNoEntry: false })?.isFile() ? undefined : typeScriptFile(target);
}
