import type { NodeTypes } from './node-type';
import { SCENE_TYPES } from './scene-types';
import { WIDGET_TYPES } from './widget-types';

export const BUILT_IN_TYPES: NodeTypes = new Map(
  Object.entries({ ...SCENE_TYPES, ...WIDGET_TYPES }),
);

/** The names that no game may register. Its own type wins over one that a later release brought. */
export const RESERVED_TYPES: ReadonlySet<string> = new Set([
  'SceneNode',
  'Scene',
  'SpriteNode',
  'PolygonNode',
  'NineSliceNode',
  'Label',
  'UiScene',
  'Widget',
  'Panel',
  'Button',
  'Checkbox',
  'Slider',
  'ProgressBar',
  'Dropdown',
  'ListView',
  'TextField',
]);
