import type { Fixture, World } from 'planck';
import type { Position } from '../../core/geometry';
import { BodyPen, type DebugGraphics, drawJoint } from '../debug-graphics';
import { planck } from './load-planck';

function drawFixture(g: DebugGraphics, fixture: Fixture, scale: number): void {
  const { Chain, Circle, Polygon } = planck();
  const [shape, body] = [fixture.getShape(), fixture.getBody()];
  const state = { sensor: fixture.isSensor(), type: body.getType(), awake: body.isAwake() };
  const pen = new BodyPen(g, scale, state);
  const place = (point: Position): Position => body.getWorldPoint(point);
  if (shape instanceof Circle) {
    const [center, radius] = [shape.getCenter(), shape.getRadius()];
    pen.circle(place(center), place({ x: center.x + radius, y: center.y }), radius);
  } else if (shape instanceof Polygon) pen.polygon(shape.m_vertices.map(place));
  else if (shape instanceof Chain) pen.line(shape.m_vertices.map(place));
}

/** Draws what the solver sees, so also the bodies and joints that were made with planck itself. */
export function drawWorld(g: DebugGraphics, world: World, scale: number): void {
  for (let body = world.getBodyList(); body; body = body.getNext()) {
    for (let part = body.getFixtureList(); part; part = part.getNext()) drawFixture(g, part, scale);
  }
  for (let joint = world.getJointList(); joint; joint = joint.getNext()) {
    drawJoint(g, scale, [joint.getAnchorA(), joint.getAnchorB()]);
  }
}
