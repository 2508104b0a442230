import { checkChoice, checkNumber, invalid } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import type { Batch } from '../batch/batch';
import type { Transform } from '../transform';
import { Brush } from './brush';
import { Arc, MAX_CONTROL_POINTS, traceBezier } from './curves';
import { fillPath } from './fill';
import { Fringe } from './fringe';
import type {
  ArcOptions,
  CornerRadius,
  LineOptions,
  Paint,
  PointOptions,
  Points,
  PolygonOptions,
  PolylineOptions,
  ShapeOptions,
} from './options';
import { Path } from './path';
import { readPoints } from './read-points';
import { RoundedBox, suitsJoins } from './rounded-box';
import { scanFill } from './scan-fill';
import { simplePieces, TOO_TANGLED } from './simple-pieces';
import { Stroker } from './stroker';

const TURN = 2 * Math.PI;
const JOINS = ['miter', 'bevel', 'round'] as const;
const CAPS = ['butt', 'square', 'round'] as const;
const ARC_MODES = ['open', 'chord', 'pie'] as const;
const NO_HOLES: readonly Points[] = [];

/**
 * Offers a shape to `RoundedBox`, which declines bad arguments too. Otherwise it checks them, traces
 * the shape's path, and fills and strokes it.
 */
export class Shapes {
  private readonly path = new Path();
  private readonly scratch = new Path();
  private readonly curve = new Arc();
  private readonly fringe = new Fringe();
  private readonly radii = new Float64Array(4);
  private readonly box: RoundedBox;
  private readonly brush: Brush;
  private readonly stroker: Stroker;
  /** The width on screen of the shape at hand, where that is known. */
  private breadth = 0;

  constructor(
    gpu: Gpu,
    private readonly batch: Batch,
    private readonly transform: Transform,
  ) {
    this.box = new RoundedBox(batch, transform);
    this.brush = new Brush(gpu, batch, transform);
    this.stroker = new Stroker(transform, this.brush, this.fringe);
  }

  line(x1: number, y1: number, x2: number, y2: number, options: LineOptions): void {
    const { box } = this;
    const { width = 1, cap = 'butt' } = options;
    if (Number.isFinite(x1) && Number.isFinite(y1) && Number.isFinite(x2) && Number.isFinite(y2)) {
      const dx = x2 - x1;
      const dy = y2 - y1;
      const length = Math.sqrt(dx * dx + dy * dy);
      if (
        length > 0 &&
        Number.isFinite(width) &&
        (cap === 'butt' || CAPS.includes(cap)) &&
        suitsJoins(options, false)
      ) {
        box.x = x1 + dx / 2;
        box.y = y1 + dy / 2;
        box.dx = dx / length;
        box.dy = dy / length;
        box.halfWidth = (cap === 'butt' ? length : length + width) / 2;
        box.halfHeight = width / 2;
        box.radius = cap === 'round' ? width / 2 : 0;
        if (box.fill(options.color)) return;
      }
    }
    this.begin(options.width, options);
    this.path.add(checkNumber("A line's x1", x1), checkNumber("A line's y1", y1));
    this.path.add(checkNumber("A line's x2", x2), checkNumber("A line's y2", y2));
    this.path.finish(false);
    this.stroke(options.color, false);
  }

  polyline(points: Points, options: PolylineOptions): void {
    const { closed = false } = options;
    this.begin(options.width, options);
    readPoints(this.path, 'a polyline', points);
    this.path.finish(closed);
    this.stroke(options.color, closed);
  }

  bezier(points: Points, options: LineOptions): void {
    const { path, scratch } = this;
    this.begin(options.width, options);
    scratch.clear();
    readPoints(scratch, 'a Bézier curve', points, MAX_CONTROL_POINTS);
    if (scratch.count > 0) traceBezier(path, scratch, this.curve);
    path.finish(false);
    this.stroke(options.color, false);
  }

  point(x: number, y: number, options: PointOptions): void {
    const size = checkNumber("A point's size", options.size ?? 1, 0);
    checkNumber("A point's x", x);
    checkNumber("A point's y", y);
    this.begin(undefined, options);
    // A square can light exactly one pixel, which a disc cannot.
    if (size * this.curve.scale > 1.5) this.ellipse(x, y, size / 2, size / 2, options);
    else this.rect(x - size / 2, y - size / 2, size, size, 0, options);
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number, options: ShapeOptions): void {
    const { box } = this;
    if (
      radiusX === radiusY &&
      Number.isFinite(x) &&
      Number.isFinite(y) &&
      Number.isFinite(radiusX)
    ) {
      box.x = x;
      box.y = y;
      box.halfWidth = box.halfHeight = box.radius = radiusX;
      if (box.paint(options)) return;
    }
    this.begin(options.strokeWidth, options);
    this.placeCurve(x, y, radiusX, radiusY);
    this.curve.start = 0;
    this.curve.sweep = TURN;
    this.curve.trace(this.path);
    this.path.finish(true);
    this.paint(options, true);
  }

  arc(x: number, y: number, radius: number, start: number, end: number, options: ArcOptions): void {
    const { path, curve } = this;
    const mode = checkChoice("An arc's mode", options.mode ?? 'open', ARC_MODES);
    const sweep = checkNumber("An arc's end", end) - checkNumber("An arc's start", start);
    if (Math.abs(sweep) >= TURN - 1e-9) return this.ellipse(x, y, radius, radius, options);
    this.begin(options.strokeWidth, options);
    this.placeCurve(x, y, radius, radius);
    curve.start = start;
    curve.sweep = sweep;
    if (mode === 'pie') path.add(x, y);
    curve.trace(path);
    path.finish(mode !== 'open');
    this.paint(options, mode !== 'open');
  }

  rect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: CornerRadius,
    options: ShapeOptions,
  ): void {
    const { box } = this;
    const isPlaced =
      Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width) && Number.isFinite(height);
    if (isPlaced && typeof radius === 'number' && radius >= 0 && radius < Infinity) {
      box.x = x + width / 2;
      box.y = y + height / 2;
      box.halfWidth = Math.abs(width) / 2;
      box.halfHeight = Math.abs(height) / 2;
      box.radius = Math.min(radius, box.halfWidth, box.halfHeight);
      if (box.paint(options)) return;
    }
    this.tracedRect(x, y, width, height, radius, options);
  }

  polygon(points: Points, options: PolygonOptions): void {
    const { path } = this;
    const { holes = NO_HOLES } = options;
    if (!Array.isArray(holes)) throw invalid("A polygon's holes", 'an array of polygons', holes);
    this.begin(options.strokeWidth, options);
    readPoints(path, 'a polygon', points);
    path.finish(true);
    for (let hole = 0; hole < holes.length; hole++) {
      readPoints(path, "a polygon's hole", holes[hole] as Points);
      path.finish(true);
      if (path.isFlat(path.rings - 1)) path.count = path.startOf(--path.rings);
    }
    const { color, stroke } = options;
    if (color !== undefined || stroke === undefined) this.fillPolygon(color);
    if (stroke !== undefined) this.stroke(stroke, true);
  }

  private begin(width: number | undefined, { join, cap, miterLimit }: LineOptions): void {
    const { stroker, curve } = this;
    stroker.width = width === undefined ? 1 : checkNumber("A line's width", width, 0);
    stroker.join = join === undefined ? 'miter' : checkChoice("A line's join", join, JOINS);
    stroker.cap = cap === undefined ? 'butt' : checkChoice("A line's cap", cap, CAPS);
    stroker.miterLimit = miterLimit === undefined ? 10 : checkNumber('A miterLimit', miterLimit, 1);
    const { a, b, c, d } = this.transform;
    const turning = Math.sqrt((a + d) ** 2 + (b - c) ** 2);
    const mirroring = Math.sqrt((a - d) ** 2 + (b + c) ** 2);
    stroker.scale = curve.scale = (turning + mirroring) / 2;
    curve.margin = stroker.width / 2;
    this.breadth = 0;
    this.path.clear();
  }

  private tracedRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radius: CornerRadius,
    options: ShapeOptions,
  ): void {
    const { path, curve, radii } = this;
    this.begin(options.strokeWidth, options);
    const left =
      checkNumber("A rectangle's x", x) + Math.min(0, checkNumber("A rectangle's width", width));
    const top =
      checkNumber("A rectangle's y", y) + Math.min(0, checkNumber("A rectangle's height", height));
    const across = Math.abs(width);
    const down = Math.abs(height);
    if (typeof radius !== 'number' && radius?.length !== 4) {
      throw invalid("A rectangle's radius", 'a number, or four for its corners', radius);
    }
    for (let corner = 0; corner < 4; corner++) {
      const value = typeof radius === 'number' ? radius : radius[corner];
      radii[corner] = checkNumber("A rectangle's radius", value, 0);
    }
    // Radii that do not fit shrink together, as in CSS.
    let fit = 1;
    for (let side = 0; side < 4; side++) {
      const needed = radii[side] + radii[(side + 1) & 3];
      if (needed > 0) fit = Math.min(fit, (side & 1 ? down : across) / needed);
    }
    curve.sweep = TURN / 4;
    for (let corner = 0; corner < 4; corner++) {
      const r = (curve.radiusX = curve.radiusY = radii[corner] * fit);
      curve.x = corner === 1 || corner === 2 ? left + across - r : left + r;
      curve.y = corner < 2 ? top + r : top + down - r;
      curve.start = ((corner - 2) * TURN) / 4;
      if (r > 0) curve.trace(path);
      else path.add(curve.x, curve.y);
    }
    path.finish(true);
    const { a, b, c, d } = this.transform;
    const narrowest = Math.min(across / Math.sqrt(c * c + d * d), down / Math.sqrt(a * a + b * b));
    this.breadth = narrowest * Math.abs(a * d - b * c);
    this.paint(options, true);
  }

  private placeCurve(x: number, y: number, radiusX: number, radiusY: number): void {
    const { curve } = this;
    curve.x = checkNumber("A shape's x", x);
    curve.y = checkNumber("A shape's y", y);
    curve.radiusX = checkNumber("A shape's radius", radiusX, 0);
    curve.radiusY = checkNumber("A shape's radius", radiusY, 0);
  }

  private paint({ color, stroke }: ShapeOptions, closed: boolean): void {
    if (color !== undefined || stroke === undefined) this.fill(color);
    if (stroke !== undefined) this.stroke(stroke, closed);
  }

  private fill(paint: Paint | undefined): void {
    this.brush.dip(paint);
    this.scratch.project(this.path, this.transform);
    this.fillOutline();
  }

  /** Like `fill`, for a path whose edges may cross. */
  private fillPolygon(paint: Paint | undefined): void {
    const { scratch: outline } = this;
    this.brush.dip(paint);
    outline.project(this.path, this.transform);
    const pieces = simplePieces(outline);
    if (!pieces) return this.fillOutline();
    if (pieces === TOO_TANGLED) return scanFill(this.brush, outline, this.batch);
    const x = outline.xy[0];
    const y = outline.xy[1];
    for (const piece of pieces) {
      outline.clear();
      for (const ring of piece) {
        for (let at = 0; at < ring.length; at += 2) outline.add(x + ring[at], y + ring[at + 1]);
        outline.finish(true);
      }
      this.fillOutline();
    }
  }

  /** Fills `scratch`, which is in device pixels. */
  private fillOutline(): void {
    const { scratch: outline, brush, fringe } = this;
    if (!this.breadth) outline.measureBreadth();
    const breadth = this.breadth || outline.breadth;
    if (!(breadth > 1e-6)) return;
    if (breadth >= 1) fringe.prepare(outline, 1);
    else fringe.prepare(outline, breadth);
    fillPath(brush, fringe, outline);
  }

  private stroke(paint: Paint | undefined, closed: boolean): void {
    const { a, b, c, d } = this.transform;
    this.brush.dip(paint);
    if (a * d === b * c) return;
    for (let ring = 0; ring < this.path.rings; ring++) this.stroker.draw(this.path, ring, closed);
  }
}
