export { Label, type LabelEvents, type LabelOptions } from './label';
export type { Insets, LayoutOptions, Length } from './layout/options';
export { NineSliceNode, type NineSliceNodeOptions } from './nine-slice-node';
export { PolygonNode, type PolygonNodeOptions } from './polygon-node';
export { Scene, type SceneOptions } from './scene';
export { SceneNode, type SceneNodeOptions } from './scene-node';
export { SceneStack } from './scene-stack';
export { SpriteNode, type SpriteNodeOptions } from './sprite-node';
export type { TransitionEffect, TransitionOptions } from './transition';
