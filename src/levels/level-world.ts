import { checkNumber, describeValue } from '../core/validate';
import { findNamed } from './find-named';
import type { Level } from './level';

/**
 * Levels that lie side by side: a world of an LDtk project, or one of Tiled's `.world` files.
 *
 * @example
 * for (const each of level.world.levels) g.level(each, each.worldX, each.worldY);
 */
export class LevelWorld {
  /** In the order of the file. */
  readonly levels: readonly Level[] = [];

  /** @internal */
  constructor(readonly name: string) {}

  /** The level with this name. Throws if there is none. */
  level(name: string): Level {
    return findNamed('level', name, `the world ${describeValue(this.name)}`, this.levels);
  }

  /** The level under a point of the world, on one of LDtk's floors. */
  levelAt(x: number, y: number, depth = 0): Level | undefined {
    checkNumber("A point's x", x);
    checkNumber("A point's y", y);
    return this.levels.find(
      ({ worldX, worldY, worldDepth, width, height }) =>
        worldDepth === depth &&
        x >= worldX &&
        y >= worldY &&
        x < worldX + width &&
        y < worldY + height,
    );
  }
}
