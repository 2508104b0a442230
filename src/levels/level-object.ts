import type { Rgba } from '../core/color';
import type { Matrix } from './cell';
import type { Fields } from './fields';
import type { ObjectLayer } from './layers';
import { frameOf, LevelShape, multiply } from './shape';
import { type LevelTile, placeShapes } from './tileset';

/** The content of one of Tiled's text objects. */
export interface LevelText {
  readonly text: string;
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  readonly color: Rgba;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly wrap: boolean;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly verticalAlign: 'top' | 'center' | 'bottom';
}

/** How an object is drawn. */
export interface ObjectArt {
  readonly tile: LevelTile;
  /** From the unit square to the object's own coordinates. */
  readonly placement: Matrix;
  readonly opacity: number;
}

/**
 * One of Tiled's objects, or of LDtk's entities. Its position is in the level's pixels, whatever the
 * orientation of the level and the offset of its layer.
 *
 * @example
 * for (const coin of level.findObjects({ type: 'coin' })) score += coin.properties.worth as number;
 */
export class LevelObject extends LevelShape {
  /** Tiled's number, or LDtk's `iid`. */
  declare readonly id: number | string;
  declare readonly layer: ObjectLayer;
  /** Whether its tile or text is drawn. Hide an object that the game draws by itself. */
  declare visible: boolean;
  /** The point that the editor holds it by, in pixels from (x, y), before it turns. */
  declare readonly origin: readonly [x: number, y: number];
  /** The picture that it shows. */
  declare readonly tile: LevelTile | undefined;
  /** Whether the editor mirrored its tile. */
  declare readonly flipX: boolean;
  declare readonly flipY: boolean;
  declare readonly text: LevelText | undefined;
  /** The tags of an LDtk entity. */
  declare readonly tags: readonly string[];
  /** @internal */
  declare readonly art: ObjectArt | undefined;
  /** @internal How far from (x, y) it may draw, however it turns. */
  readonly reach: number;

  /** @internal */
  constructor(fields: Fields<LevelObject, 'center' | 'reach'>) {
    super(fields);
    const { width, height, art, text } = fields;
    const [a, b, c, d, e, f] = art?.placement ?? [width, 0, 0, height, 0, 0];
    // A text may run out of its box.
    const overflow = text ? text.size * text.text.length : 0;
    this.reach = Math.hypot(e, f) + Math.hypot(a + c, b + d) + overflow;
  }

  /** The collision shapes of its tile, stretched, mirrored and moved into place with it. */
  collisionShapes(): LevelShape[] {
    const { art } = this;
    return art ? placeShapes(art.tile, multiply(frameOf(this), art.placement)) : [];
  }
}
