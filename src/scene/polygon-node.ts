import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { SHOWN_VALUE } from '../core/shown-value';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import type { LineJoin, Paint, Points, PolygonOptions } from '../graphics/shapes/options';
import { OPTION_NAMES } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `PolygonNode`. */
export interface PolygonNodeOptions extends SceneNodeOptions, Omit<PolygonOptions, 'miterLimit'> {
  points: Points;
}

const POLYGON_NODE_OPTIONS = new OptionNames<PolygonNodeOptions>('new PolygonNode()', {
  ...NODE_OPTIONS.names,
  points: true,
  holes: true,
  color: true,
  stroke: true,
  strokeWidth: true,
  join: true,
});

/** A shape in the node's own coordinates. Its box reaches from (0, 0) to the largest x and y. */
export class PolygonNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = POLYGON_NODE_OPTIONS;

  /** The fill. Default: white, or none if there is a `stroke`. */
  color: Paint | undefined;
  /** The outline. */
  stroke: Paint | undefined;
  strokeWidth: number;
  join: LineJoin | undefined;
  /** Polygons to cut out. */
  holes: readonly Points[] | undefined;
  #points: Points = [];
  readonly #style: PolygonOptions = {};

  constructor(options: PolygonNodeOptions) {
    super(options);
    this.points = options?.points;
    this.color = options.color;
    this.stroke = options.stroke;
    this.strokeWidth = options.strokeWidth ?? 1;
    this.join = options.join;
    this.holes = options.holes;
  }

  /** `[x0, y0, x1, y1, …]`. Assign it again after changing it in place, so that the box follows. */
  get points(): Points {
    return this.#points;
  }
  set points(points: Points) {
    let valid = points?.length % 2 === 0;
    for (let i = 0; valid && i < points.length; i++) valid = Number.isFinite(points[i]);
    if (!valid) throw invalid("A polygon node's points", 'pairs of finite numbers', points);
    this.#points = points;
    this.invalidateLayout();
  }

  override measure(): Size {
    const size = { width: 0, height: 0 };
    for (let i = 0; i < this.#points.length; i += 2) {
      size.width = Math.max(size.width, this.#points[i]);
      size.height = Math.max(size.height, this.#points[i + 1]);
    }
    return size;
  }

  /** Whether the point is in the shape, and in none of its holes. */
  override contains(x: number, y: number): boolean {
    const { holes } = this;
    for (let i = 0; holes && i < holes.length; i++) if (encloses(holes[i], x, y)) return false;
    return encloses(this.#points, x, y);
  }

  /** @internal */
  override [SHOWN_VALUE](name: string, other: unknown): unknown {
    if (name === 'color') return this.color ?? (this.stroke ? 'transparent' : 'white');
    if (name === 'stroke') return this.stroke ?? 'transparent';
    return super[SHOWN_VALUE](name, other);
  }

  override paint(g: Graphics): void {
    const style = this.#style;
    style.color = this.color;
    style.stroke = this.stroke;
    style.strokeWidth = this.strokeWidth;
    style.join = this.join;
    style.holes = this.holes;
    g.polygon(this.#points, style);
  }
}

/** Whether the outline winds about the point, which is the rule that fills it. */
function encloses(points: Points, x: number, y: number): boolean {
  let winding = 0;
  for (let i = 0, j = points.length - 2; i < points.length; j = i, i += 2) {
    const y0 = points[j + 1];
    const y1 = points[i + 1];
    if (y0 > y === y1 > y) continue;
    if (x < points[j] + ((y - y0) / (y1 - y0)) * (points[i] - points[j]))
      winding += y1 > y0 ? 1 : -1;
  }
  return winding !== 0;
}
