import { createRequire } from 'node:module';
import type * as Koffi from 'koffi' with { 'resolution-mode': 'import' };

/** A C pointer. `null` is NULL. */
export type Pointer = unknown;

/**
 * Loads koffi, on first use.
 * @internal
 */
export function loadFfi(): typeof Koffi {
  return createRequire(__filename)('koffi') as typeof Koffi;
}

/** Binds the functions of a shared library, each given by its C prototype. */
export function bindLibrary<T>(path: string, prototypes: Record<keyof T, string>): T {
  const library = loadFfi().load(path);
  const entries = Object.entries<string>(prototypes);
  return Object.fromEntries(entries.map(([name, c]) => [name, library.func(c)])) as T;
}
