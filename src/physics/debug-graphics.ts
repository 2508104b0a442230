import type { Position } from '../core/geometry';

/** The part of `Graphics` that debug drawing needs. */
export interface DebugGraphics {
  circle(x: number, y: number, radius: number, style: { color: string; stroke: string }): void;
  polygon(points: number[], style: { color: string; stroke: string }): void;
  polyline(points: number[], style: { color: string }): void;
}

const JOINT = '#ff7ad9';

/** Draws the shapes of one body, given in metres in the world, in the colour of its state. */
export class BodyPen {
  private readonly style: { color: string; stroke: string };

  constructor(
    private readonly g: DebugGraphics,
    private readonly scale: number,
    { sensor, type, awake }: { sensor: boolean; type: string; awake: boolean },
  ) {
    let stroke = awake ? '#ff9470' : '#a0a6b4';
    if (sensor) stroke = '#ffd24d';
    else if (type === 'static') stroke = '#6fe08c';
    else if (type === 'kinematic') stroke = '#6cb2ff';
    this.style = { color: `${stroke}40`, stroke };
  }

  /** A spoke runs to `rim`, to show how it has turned. */
  circle(center: Position, rim: Position, radius: number): void {
    const { g, scale } = this;
    g.circle(center.x * scale, center.y * scale, radius * scale, this.style);
    this.line([center, rim]);
  }

  polygon(points: readonly Position[]): void {
    this.g.polygon(inPixels(points, this.scale), this.style);
  }

  line(points: readonly Position[]): void {
    this.g.polyline(inPixels(points, this.scale), { color: this.style.stroke });
  }
}

export function drawJoint(g: DebugGraphics, scale: number, ends: readonly Position[]): void {
  g.polyline(inPixels(ends, scale), { color: JOINT });
  for (const { x, y } of ends) g.circle(x * scale, y * scale, 2, { color: JOINT, stroke: JOINT });
}

function inPixels(points: readonly Position[], scale: number): number[] {
  const flat: number[] = [];
  for (const { x, y } of points) flat.push(x * scale, y * scale);
  return flat;
}
