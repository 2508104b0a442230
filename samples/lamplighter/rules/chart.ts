import { type Position, Random } from 'inkframe';

export const TAU = Math.PI * 2;
export const SEA = { x: 0, y: 0, width: 2400, height: 1700 };
export const HARBOUR = { x: 1130, y: 900 };

export interface Circle extends Position {
  radius: number;
}

/** In the order in which their lighthouses join the nights. */
export const ISLANDS: readonly Circle[] = [
  { x: 1420, y: 790, radius: 105 },
  { x: 800, y: 620, radius: 120 },
  { x: 1000, y: 1310, radius: 95 },
  { x: 1900, y: 1250, radius: 125 },
  { x: 1950, y: 380, radius: 100 },
  { x: 340, y: 1120, radius: 110 },
  { x: 320, y: 270, radius: 85 },
];

export const ROCKS: readonly Circle[] = [
  [870, 960, 30],
  [1180, 480, 34],
  [1250, 420, 22],
  [1480, 1240, 32],
  [1760, 760, 26],
  [2120, 830, 36],
  [600, 1450, 30],
  [480, 690, 24],
  [1520, 210, 28],
  [1420, 1530, 24],
].map(([x, y, radius]) => ({ x, y, radius }));

/** Currents that run clockwise. */
export const EDDIES: readonly Circle[] = [
  { x: 1400, y: 1120, radius: 170 },
  { x: 1560, y: 440, radius: 190 },
  { x: 640, y: 1000, radius: 180 },
  { x: 2000, y: 800, radius: 200 },
  { x: 760, y: 230, radius: 170 },
];

export const LAND = [...ISLANDS, ...ROCKS];

export function distance(a: Position, b: Position): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** How far the shore is from the centre. The picture and the physics both follow it. */
export function shoreAt({ x, y, radius }: Circle, angle: number): number {
  const bays = 0.11 * Math.sin(2 * angle + x) + 0.09 * Math.sin(3 * angle + y);
  return radius * (1 + bays + 0.04 * Math.sin(7 * angle + x + y));
}

export function outlineOf(land: Circle): number[] {
  return Array.from({ length: 28 }, (_, i) => (i / 28) * TAU).flatMap((angle) => [
    Math.cos(angle) * shoreAt(land, angle),
    Math.sin(angle) * shoreAt(land, angle),
  ]);
}

export function isOpenWater(point: Position): boolean {
  const { x, y } = point;
  if (x < 60 || y < 60 || x > SEA.width - 60 || y > SEA.height - 60) return false;
  return LAND.every((land) => distance(land, point) > land.radius * 1.25 + 24);
}

/** Somewhere to float, between two distances from a point. */
export function openWater(around: Position, near: number, far: number): Position {
  for (;;) {
    const angle = Random.shared.range(0, TAU);
    const reach = Random.shared.range(near, far);
    const point = { x: around.x + Math.cos(angle) * reach, y: around.y + Math.sin(angle) * reach };
    if (isOpenWater(point)) return point;
  }
}
