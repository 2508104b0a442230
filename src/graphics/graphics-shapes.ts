import { checkOptions, NO_OPTIONS } from './draw-options';
import { GraphicsState } from './graphics-state';
import { drawRect, isPlain, type RectOptions } from './rect';
import type {
  ArcOptions,
  LineOptions,
  PointOptions,
  Points,
  PolygonOptions,
  PolylineOptions,
  ShapeOptions,
} from './shapes/options';
import { Shapes } from './shapes/shapes';

/** The part of `Graphics` that draws shapes. */
export abstract class GraphicsShapes extends GraphicsState {
  private readonly shapes = new Shapes(this.gpu, this.batch, this.transform);

  /** Draws a rectangle, which may be rounded and outlined. */
  rect(x: number, y: number, width: number, height: number, options?: RectOptions): void {
    if (!this.drawing) this.refuseToDraw();
    const style: RectOptions = checkOptions('rect', options) ?? NO_OPTIONS;
    if (!isPlain(style)) return this.shapes.rect(x, y, width, height, style.radius ?? 0, style);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    quad.right = width;
    quad.bottom = height;
    drawRect(quad, style);
  }

  /** Draws a circle about (x, y). */
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.ellipse(x, y, radius, radius, checkOptions('circle', options) ?? NO_OPTIONS);
  }

  /** Draws an ellipse about (x, y). */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, options?: ShapeOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.ellipse(x, y, radiusX, radiusY, checkOptions('ellipse', options) ?? NO_OPTIONS);
  }

  /** Draws a part of a circle. Angles run clockwise from the right, in radians. */
  arc(
    x: number,
    y: number,
    radius: number,
    start: number,
    end: number,
    options?: ArcOptions,
  ): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.arc(x, y, radius, start, end, checkOptions('arc', options) ?? NO_OPTIONS);
  }

  /** Draws a polygon, which may be concave and have holes, from `[x0, y0, x1, y1, …]`. */
  polygon(points: Points, options?: PolygonOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.polygon(points, checkOptions('polygon', options) ?? NO_OPTIONS);
  }

  /** Draws a straight line. */
  line(x1: number, y1: number, x2: number, y2: number, options?: LineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.line(x1, y1, x2, y2, checkOptions('line', options) ?? NO_OPTIONS);
  }

  /** Draws a line through `[x0, y0, x1, y1, …]`. */
  polyline(points: Points, options?: PolylineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.polyline(points, checkOptions('polyline', options) ?? NO_OPTIONS);
  }

  /** Draws a Bézier curve from its control points: three for a quadratic, four for a cubic. */
  bezier(points: Points, options?: LineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.bezier(points, checkOptions('bezier', options) ?? NO_OPTIONS);
  }

  /** Draws a dot centred on (x, y). */
  point(x: number, y: number, options?: PointOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.point(x, y, checkOptions('point', options) ?? NO_OPTIONS);
  }
}
