import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import type { DrawLevelOptions } from '../graphics/tiles/level-drawer';
import { Level } from '../levels/level';
import { OPTION_NAMES } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `LevelNode`. */
export interface LevelNodeOptions extends SceneNodeOptions {
  level?: Level;
  layers?: readonly string[];
  from?: string;
  before?: string;
  parallax?: boolean;
}

const LEVEL_NODE_OPTIONS = new OptionNames<LevelNodeOptions>('new LevelNode()', {
  ...NODE_OPTIONS.names,
  level: true,
  layers: true,
  from: true,
  before: true,
  parallax: true,
});

/**
 * A level, or some of its layers. It has the level's size and pixels, and plays its animated tiles.
 *
 * @example
 * scene.add(new LevelNode({ level, before: 'Roofs' }));
 * scene.add(hero);
 * scene.add(new LevelNode({ level, from: 'Roofs', pickable: false }));
 */
export class LevelNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = LEVEL_NODE_OPTIONS;

  /** The names of the only layers to draw. Default: all. */
  layers: readonly string[] | undefined;
  /** The name of the layer to start with. */
  from: string | undefined;
  /** The name of the layer to stop short of. */
  before: string | undefined;
  /** Whether layers move by their parallax. Default: only under a camera. */
  parallax: boolean | undefined;

  #level: Level | undefined;
  /** Its own, as several nodes may show one level, and each would move the level's on. */
  #time = 0;
  readonly #drawing: DrawLevelOptions = {};

  constructor(options: LevelNodeOptions = {}) {
    super(options);
    this.level = options.level;
    this.layers = options.layers;
    this.from = options.from;
    this.before = options.before;
    this.parallax = options.parallax;
    if (this.layers !== undefined && !Array.isArray(this.layers)) {
      throw invalid("A level node's layers", "an array such as ['Ground']", this.layers);
    }
    // A wrong name is best found where the node is made, and not in a frame.
    for (const name of [...(this.layers ?? []), this.from, this.before]) {
      if (name !== undefined) this.#level?.layer(name);
    }
  }

  get level(): Level | undefined {
    return this.#level;
  }
  set level(level: Level | undefined) {
    if (level !== undefined && !(level instanceof Level)) {
      throw invalid("A level node's level", 'a Level', level);
    }
    this.#level = level;
    this.invalidateLayout();
  }

  override update(dt: number): void {
    this.#time += dt;
  }

  override measure(): Size {
    return { width: this.#level?.width ?? 0, height: this.#level?.height ?? 0 };
  }

  override paint(g: Graphics): void {
    if (!this.#level) return;
    const drawing = this.#drawing;
    drawing.layers = this.layers;
    drawing.from = this.from;
    drawing.before = this.before;
    drawing.parallax = this.parallax;
    drawing.time = this.#time;
    g.level(this.#level, 0, 0, drawing);
  }
}
