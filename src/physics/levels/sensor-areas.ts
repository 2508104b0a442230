import { areaOf } from '../outline';

/**
 * Keeps areas as polygons, because a sensor must notice what is wholly within it, and has no seams to
 * catch on. Each costs a search in every step, so the square cells of a row are joined.
 */
export class SensorAreas {
  private readonly areas: number[][] = [];
  private run: number[] | undefined;

  add(points: readonly number[], isCell: boolean): void {
    const { run } = this;
    const isSquare = isCell && points[1] === points[3];
    if (isSquare && run && run[2] === points[0] && run[3] === points[1]) {
      run[2] = run[4] = points[2];
      return;
    }
    this.areas.push([...points]);
    this.run = isSquare ? this.areas.at(-1) : undefined;
  }

  /** Those that are larger than a square of `least` pixels. */
  outlines(least: number): number[][] {
    return this.areas.filter((points) => {
      const outline = points.flatMap((x, at) => (at & 1 ? [] : [{ x, y: points[at + 1] }]));
      return Math.abs(areaOf(outline)) > least ** 2;
    });
  }
}
