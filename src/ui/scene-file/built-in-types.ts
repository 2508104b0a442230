import type { NodeTypes } from './node-type';
import { SCENE_TYPES } from './scene-types';
import { WIDGET_TYPES } from './widget-types';

export const BUILT_IN_TYPES: NodeTypes = new Map(
  Object.entries({ ...SCENE_TYPES, ...WIDGET_TYPES }),
);
