import { OptionNames } from '../../core/option-names';
import { checkBoolean, checkNumber, invalid } from '../../core/validate';
import type { LevelLayer, ObjectLayer } from '../../levels/layers';
import type { LevelObject } from '../../levels/level-object';
import type { LevelShape } from '../../levels/shape';
import type { IntGridLayer, TileLayer } from '../../levels/tile-layer';
import type { ObstacleOptions, ObstacleProperties, ObstacleShape } from '../obstacle-options';
import { MIN_LENGTH } from '../outline';
import { checkObject, checkQuantity } from '../units';
import { OutlineMerger } from './merge-outlines';
import { SensorAreas } from './sensor-areas';

/** A layer of tiles, numbers or objects, or some objects, as `level.findObjects` gives them. */
export type ColliderSource = LevelLayer | readonly LevelShape[];

/**
 * Options of `world.addColliders`. `x` and `y` are where the level's top left is. A tile goes by its
 * `type` and its `id`, a value of an int grid by its name and its number, and an object by its `type`
 * and its `name`.
 */
export interface ColliderOptions extends Pick<
  ObstacleProperties,
  | 'name'
  | 'x'
  | 'y'
  | 'friction'
  | 'restitution'
  | 'oneWay'
  | 'sensor'
  | 'category'
  | 'mask'
  | 'group'
> {
  /** Takes only the tiles, values or objects that go by one of these. */
  only?: readonly (string | number)[];
  /** Leaves these out. */
  except?: readonly (string | number)[];
  /** Shapes for some tiles or values, such as slopes: `[x0, y0, …]` in a cell from 0 to 1. */
  outlines?: Readonly<Record<string | number, readonly number[]>>;
  /** Whether a tile with no collision shape or outline fills its cell. True by default. */
  fillCells?: boolean;
}

const COLLIDER_OPTIONS = new OptionNames<ColliderOptions>('world.addColliders()', {
  name: true,
  x: true,
  y: true,
  friction: true,
  restitution: true,
  oneWay: true,
  sensor: true,
  category: true,
  mask: true,
  group: true,
  only: true,
  except: true,
  outlines: true,
  fillCells: true,
});

/** Gathers the areas and the lines of a source. */
class Colliders {
  readonly merger: OutlineMerger | SensorAreas;
  readonly lines: number[][] = [];
  private readonly outlines: Map<string, readonly number[]>;
  private readonly fillCells: boolean;

  constructor(private readonly options: ColliderOptions) {
    this.merger = options.sensor ? new SensorAreas() : new OutlineMerger();
    for (const list of ['only', 'except'] as const) {
      if (options[list] === undefined || Array.isArray(options[list])) continue;
      throw invalid(`The option "${list}"`, 'an array of names or numbers', options[list]);
    }
    this.fillCells = checkBoolean('The option "fillCells"', options.fillCells ?? true);
    const outlines = checkObject('The option "outlines"', options.outlines ?? {});
    this.outlines = new Map(Object.entries(outlines));
    for (const [key, points] of this.outlines) {
      const name = `The outline of "${key}"`;
      if (!Array.isArray(points as unknown) || points.length < 6 || points.length % 2) {
        throw invalid(name, '[x0, y0, x1, y1, …] with three points or more', points);
      }
      for (const value of points) checkNumber(`${name}, as a share of a cell,`, value, -8, 8);
    }
  }

  addNumbers(layer: IntGridLayer): void {
    const names = new Map(layer.values.map(({ value, name }) => [value, name]));
    for (let row = 0; row < layer.rows; row++) {
      for (let column = 0; column < layer.columns; column++) {
        const value = layer.getValue(column, row);
        const name = names.get(value) ?? '';
        if (value === 0 || !this.wants(name, value)) continue;
        this.addCell(layer, column, row, this.outlineOf(name, value));
      }
    }
  }

  addTiles(layer: TileLayer): void {
    for (const { shape, tile } of layer.collisionShapes()) {
      const { type, id } = tile;
      if (this.wants(type, id) && !this.outlineOf(type, id)) this.addShape(shape);
    }
    // LDtk stacks tiles in a cell, which is filled once.
    const filled = new Set<string>();
    for (const { tile, column, row, flipX, flipY, transpose } of layer.tiles()) {
      if (!this.wants(tile.type, tile.id)) continue;
      const outline = this.outlineOf(tile.type, tile.id)?.map((value, at, all) => {
        const share = transpose ? all[at ^ 1] : value;
        return (at & 1 ? flipY : flipX) ? 1 - share : share;
      });
      if (!outline) {
        const cell = `${column},${row}`;
        if (!this.fillCells || tile.collisionShapes.length > 0 || filled.has(cell)) continue;
        filled.add(cell);
      }
      this.addCell(layer, column, row, outline);
    }
  }

  addObjects(objects: readonly LevelShape[]): void {
    for (const object of objects) {
      if (typeof object?.outline !== 'function') {
        throw invalid('What to make a collider of', 'an object of a level', object);
      }
      if (!this.wants(object.type, object.name)) continue;
      const ofTile = (object as Partial<LevelObject>).collisionShapes?.() ?? [];
      for (const shape of ofTile.length > 0 ? ofTile : [object]) this.addShape(shape);
    }
  }

  private wants(name: string, other: string | number): boolean {
    const { only, except } = this.options;
    if (except && (except.includes(name) || except.includes(other))) return false;
    return !only || only.includes(name) || only.includes(other);
  }

  private outlineOf(name: string, number: number): readonly number[] | undefined {
    if (this.outlines.size === 0) return undefined;
    return this.outlines.get(name) ?? this.outlines.get(String(number));
  }

  private addShape(shape: LevelShape): void {
    const points = shape.outline();
    for (const value of points) checkQuantity(`A point of the shape "${shape.name}"`, value);
    if (shape.shape === 'polyline') this.lines.push(points);
    else this.merger.add(points, false);
  }

  private addCell(
    layer: TileLayer,
    column: number,
    row: number,
    outline?: readonly number[],
  ): void {
    const { x, y, width, height } = layer.cellBounds(column, row);
    const shares = outline ?? cellOutline(layer);
    const points = shares.map((share, at) => (at & 1 ? y + share * height : x + share * width));
    this.merger.add(points, !outline && layer.grid.orientation !== 'hexagonal');
  }
}

const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];
const DIAMOND = [0.5, 0, 1, 0.5, 0.5, 1, 0, 0.5];

/** As shares of the box about a cell. */
function cellOutline({ grid }: TileLayer): readonly number[] {
  if (grid.orientation === 'orthogonal') return SQUARE;
  if (grid.orientation !== 'hexagonal') return DIAMOND;
  const far = grid.staggersRows ? grid.stepY / grid.height : grid.stepX / grid.width;
  const pointed = [0.5, 0, 1, 1 - far, 1, far, 0.5, 1, 0, far, 0, 1 - far];
  return grid.staggersRows ? pointed : pointed.map((_, at) => pointed[at ^ 1]);
}

/** The options of the one obstacle that stands for all of a source. */
export function collidersOf(
  source: ColliderSource,
  options: ColliderOptions,
  scale: number,
): ObstacleOptions {
  COLLIDER_OPTIONS.check(checkObject('The options of colliders', options));
  const colliders = new Colliders(options);
  // The classes are told apart by their members, so that physics does not load the code of levels.
  const layer = source as Partial<IntGridLayer & ObjectLayer> | undefined;
  if (Array.isArray(source)) colliders.addObjects(source);
  else if (layer?.getValue) colliders.addNumbers(source as IntGridLayer);
  else if (layer?.collisionShapes && layer.tiles) colliders.addTiles(source as TileLayer);
  else if (layer?.level && layer.objects) colliders.addObjects(layer.objects);
  else {
    const expected = 'a layer of tiles, numbers or objects, or an array of objects';
    throw invalid('What to make colliders of', expected, source);
  }

  const least = 1.5 * MIN_LENGTH * scale;
  const isLine = (points: number[]): boolean =>
    points.some((value, at) => Math.abs(value - points[at & 1]) > least);
  const shapes: ObstacleShape[] = [
    ...colliders.merger
      .outlines(least)
      .map((points): ObstacleShape =>
        options.sensor ? { shape: 'polygon', points } : { shape: 'chain', points, solid: true },
      ),
    ...colliders.lines.filter(isLine).map((points) => ({ shape: 'chain', points }) as const),
  ];
  const [first = { shape: 'chain', points: [], solid: true }, ...parts] = shapes;
  const { x, y, friction, restitution, oneWay, sensor, category, mask, group } = options;
  const name = options.name ?? layer?.name;
  const properties = { name, x, y, friction, restitution, oneWay, sensor, category, mask, group };
  return { ...first, type: 'static', parts, ...properties };
}
