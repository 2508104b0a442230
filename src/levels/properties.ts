import type { Position } from '../core/geometry';
import type { LevelObject } from './level-object';
import type { LevelTile } from './tileset';

/**
 * The value of a custom property or a field. A colour is a CSS string, a file is an absolute path,
 * a reference is the object itself, and a value that was left empty is `null`.
 */
export type LevelValue =
  | string
  | number
  | boolean
  | null
  | Position
  | LevelObject
  | LevelTile
  | readonly LevelValue[]
  | LevelProperties;

/** Tiled's custom properties, or LDtk's fields, by name. */
export interface LevelProperties {
  readonly [name: string]: LevelValue | undefined;
}

export type PropertyDraft = Record<string, LevelValue | undefined>;

/** With no prototype, a property may have any name, and a missing one is always `undefined`. */
export function newProperties(): PropertyDraft {
  return Object.create(null) as PropertyDraft;
}

export const NO_PROPERTIES: LevelProperties = Object.freeze(newProperties());
