import { defineFactory, field } from '../../../src/net';
import { World } from '../../../src/physics';

export const PIXELS_PER_METER = 50;

export const events = {
  count: { fields: { n: field.int() } },
  data: { fields: { bytes: field.bytes(65_535) } },
  score: { from: 'host', fields: { points: field.int(0, 100) } },
} as const;

export const factories = {
  crate: defineFactory({
    fields: { x: field.float32(), y: field.float32(), size: field.int(0, 100) },
    create: ({ x, y, size }) => ({ shape: 'box', x, y, width: size, height: size, friction: 0.6 }),
  }),
  prize: defineFactory({
    from: 'host',
    fields: {},
    create: () => ({ shape: 'circle', radius: 9 }),
  }),
};

/** A pen 12 m wide whose floor is at y = 400. */
export async function makeWorld() {
  const world = await World.create({ pixelsPerMeter: PIXELS_PER_METER });
  world.add({ shape: 'chain', points: [0, -2000, 0, 400, 600, 400, 600, -2000] });
  return world;
}

/** Rest, as the tests mean it: between two looks a second apart, nothing moved by 2 mm. */
export function stayed(before, after) {
  const moved = ({ x, y }, i) => Math.hypot(x - before[i].x, y - before[i].y) / PIXELS_PER_METER;
  return before.length === after.length && after.every((place, i) => moved(place, i) < 0.002);
}
