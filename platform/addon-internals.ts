import { createRequire } from 'node:module';

/**
 * A private module of a loaded addon, by its path from the file that exports `entry`. The addons'
 * versions are pinned, which is what makes this safe.
 */
export function addonModule<T>(entry: unknown, path: string): T {
  const { cache } = createRequire(__filename);
  const owner = Object.values(cache).find((module) => module?.exports === entry);
  if (!owner) throw new Error(`the addon that holds ${path} is not loaded`);
  return owner.require(path) as T;
}
