import type { Color } from '../core/color';
import type { TextStyle } from '../text/api/block-types';
import type { LayoutOptions } from './layout/options';
import type { SceneNode } from './scene-node';

/** What any node can start with. Each is also a property of the node. */
export interface SceneNodeOptions {
  name?: string;
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  rotation?: number;
  scale?: number | readonly [x: number, y: number];
  anchor?: readonly [x: number, y: number] | 'center';
  tint?: Color;
  opacity?: number;
  visible?: boolean;
  order?: number;
  clip?: boolean;
  pickable?: boolean;
  layout?: LayoutOptions;
  textStyle?: TextStyle;
  children?: readonly SceneNode[];
}
