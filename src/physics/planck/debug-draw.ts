import { Chain, Circle, type Fixture, Polygon } from 'planck';
import type { Position } from '../../core/geometry';
import { toPixels } from '../units';
import type { PlanckWorld } from './planck-world';

/** The part of `Graphics` that debug drawing needs. */
export interface DebugGraphics {
  circle(x: number, y: number, radius: number, style: { color: string; stroke: string }): void;
  polygon(points: number[], style: { color: string; stroke: string }): void;
  polyline(points: number[], style: { color: string }): void;
}

const JOINT = '#ff7ad9';

function colorOf(fixture: Fixture): string {
  const body = fixture.getBody();
  if (fixture.isSensor()) return '#ffd24d';
  if (body.isStatic()) return '#6fe08c';
  if (body.isKinematic()) return '#6cb2ff';
  return body.isAwake() ? '#ff9470' : '#a0a6b4';
}

function drawFixture(g: DebugGraphics, fixture: Fixture, scale: number): void {
  const shape = fixture.getShape();
  const stroke = colorOf(fixture);
  const style = { color: `${stroke}40`, stroke };
  const place = (points: Position[]): number[] =>
    points.flatMap((point) => {
      const { x, y } = fixture.getBody().getWorldPoint(point);
      return [x * scale, y * scale];
    });
  if (shape instanceof Circle) {
    const center = shape.getCenter();
    const spoke = place([center, { x: center.x + shape.getRadius(), y: center.y }]);
    g.circle(spoke[0], spoke[1], shape.getRadius() * scale, style);
    g.polyline(spoke, { color: stroke });
  } else if (shape instanceof Polygon) {
    g.polygon(place(shape.m_vertices), style);
  } else if (shape instanceof Chain) {
    g.polyline(place(shape.m_vertices), { color: stroke });
  }
}

/** Draws what the solver sees, so also the bodies and joints that were made with planck itself. */
export function drawWorld(g: DebugGraphics, world: PlanckWorld): void {
  const scale = world.pixelsPerMeter;
  for (let body = world.planck.getBodyList(); body; body = body.getNext()) {
    for (let part = body.getFixtureList(); part; part = part.getNext()) drawFixture(g, part, scale);
  }
  for (let joint = world.planck.getJointList(); joint; joint = joint.getNext()) {
    const ends = [toPixels(joint.getAnchorA(), scale), toPixels(joint.getAnchorB(), scale)];
    g.polyline(
      ends.flatMap(({ x, y }) => [x, y]),
      { color: JOINT },
    );
    for (const { x, y } of ends) g.circle(x, y, 2, { color: JOINT, stroke: JOINT });
  }
}
