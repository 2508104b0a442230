import type { Body } from 'planck';
import type { Position } from '../../core/geometry';

/** planck drops the whole turns of an angle that is set, which would spin an interpolated node. */
export function placeBody(body: Body, position: Position, angle: number): void {
  body.setTransform(position, angle);
  const { m_sweep: sweep } = body as unknown as { m_sweep: { a: number; a0: number } };
  sweep.a = sweep.a0 = angle;
}
