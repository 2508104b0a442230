import type { SpriteFrame } from './sprite-sheet';

/** Of an atlas: a number that grows each time that hot reloading changes it. */
export const ATLAS_REVISION = Symbol('atlasRevision');
/** Of an animation's options: gives those that come from a tag, as the atlas has it at present. */
export const FROM_TAG = Symbol('fromTag');

/** What an animation takes its frames from: a `SpriteSheet` or a `SpriteAtlas`. */
export interface FrameSource {
  readonly frames: readonly SpriteFrame[];
  frame(key: number | string): SpriteFrame;
  /** @internal */
  readonly [ATLAS_REVISION]?: number;
}
