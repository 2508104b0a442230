import { fileURLToPath, pathToFileURL } from 'node:url';
import { typeScriptFile } from './resolve.js';
import { transpile } from './transpile.js';
import { noteCode } from './watch-journal.js';

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, nextResolve) {
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    const relative = specifier.startsWith('.') && context.parentURL?.startsWith('file:');
    const file = relative && typeScriptFile(fileURLToPath(new URL(specifier, context.parentURL)));
    if (!file) throw error;
    return nextResolve(pathToFileURL(file).href, context);
  }
}

/** @type {import('node:module').LoadHook} */
export async function load(url, context, nextLoad) {
  const file = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (file) noteCode(file);
  if (file.endsWith('.cts')) return { format: 'commonjs', shortCircuit: true };
  if (!/\.(m?ts|tsx)$/.test(file)) return nextLoad(url, context);
  return { format: 'module', source: transpile(file, 'module'), shortCircuit: true };
}
