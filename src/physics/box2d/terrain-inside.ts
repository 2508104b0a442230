import type { Position } from '../../core/geometry';
import { type Body, toInner } from '../engine';
import type { BodyDefinition } from '../obstacle-options';
import { turn } from '../outline';

interface Edge {
  from: Position;
  to: Position;
}

const MAX_BANDS = 256;

/** Box2D knows only the edges of a terrain. This tells which points are within it. */
export class TerrainInside {
  /** The edges that reach into each of some horizontal bands, so that a test meets few. */
  private bands: Edge[][] | undefined;
  private top = Infinity;
  private bandHeight = 0;

  /** It is `undefined` if the body has no terrain. */
  static of(body: Body, { parts }: BodyDefinition): TerrainInside | undefined {
    const outlines = parts.flatMap(({ geometry }) =>
      geometry.kind === 'terrain' ? [geometry.points] : [],
    );
    return outlines.length > 0 ? new TerrainInside(body, outlines) : undefined;
  }

  private constructor(
    private readonly body: Body,
    private readonly outlines: Position[][],
  ) {}

  contains(place: Position): boolean {
    const point = toInner(this.body, place);
    this.bands ??= this.sort();
    let winding = 0;
    for (const { from, to } of this.bands[this.bandAt(point.y)] ?? []) {
      if (from.y <= point.y === to.y <= point.y) continue;
      const way = Math.sign(to.y - from.y);
      if (turn(from, to, point) * way > 0) winding += way;
    }
    return winding > 0;
  }

  private bandAt(y: number): number {
    return Math.floor((y - this.top) / this.bandHeight);
  }

  private sort(): Edge[][] {
    let bottom = -Infinity;
    for (const { y } of this.outlines.flat()) {
      this.top = Math.min(this.top, y);
      bottom = Math.max(bottom, y);
    }
    this.bandHeight = (bottom - this.top) / (MAX_BANDS - 1) || 1;
    const bands = Array.from({ length: MAX_BANDS }, (): Edge[] => []);
    for (const outline of this.outlines) {
      outline.forEach((from, i) => {
        const edge = { from, to: outline[(i + 1) % outline.length] };
        if (from.y === edge.to.y) return;
        const last = this.bandAt(Math.max(from.y, edge.to.y));
        for (let at = this.bandAt(Math.min(from.y, edge.to.y)); at <= last; at++) {
          bands[at].push(edge);
        }
      });
    }
    return bands;
  }
}
