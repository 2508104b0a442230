import type { Graphics, Texture } from 'inkframe';
import { type Circle, LAND, outlineOf, SEA, shoreAt, TAU } from '../rules/chart';
import { grain } from './grain';

/** Each is a share of the outline, how far it is lifted, and a colour. */
type Terrace = [size: number, lift: number, color: string];

const SHALLOWS = Array.from({ length: 6 }, (_, i): Terrace => [1.5 - i * 0.08, 0, '#4fd6cf16']);
const ISLAND: Terrace[] = [
  [1.05, 0, '#e6ffff70'],
  [1, 0, '#c9b184'],
  [0.96, 1, '#f0dcaa'],
  [0.8, -2, '#6d6650'],
  [0.8, 5, '#559462'],
  [0.52, 3, '#3b6d50'],
  [0.5, 9, '#76b06c'],
];
const ROCK: Terrace[] = [
  [1.16, 0, '#e6ffff60'],
  [1, 0, '#535b76'],
  [0.8, 4, '#7d86a3'],
  [0.45, 8, '#a3abc4'],
];

/** Paints an island or a rock once, so that it costs one sprite in each frame. */
export function paintLand(g: Graphics, land: Circle, wooded: boolean): Texture {
  const half = Math.ceil(land.radius * 1.86);
  const target = g.createRenderTarget(half * 2, half * 2);
  const outline = outlineOf(land);
  const paint = (): void => {
    g.translate(half, half);
    for (const [size, lift, color] of [...SHALLOWS, ...(wooded ? ISLAND : ROCK)]) {
      g.polygon(
        outline.map((value, i) => value * size - (i % 2) * lift),
        { color },
      );
    }
    for (let i = 0; wooded && i < 22; i++) {
      const angle = grain(land.x, i) * TAU;
      const reach = shoreAt(land, angle) * (0.42 + 0.3 * grain(land.y, i));
      const [x, y] = [Math.cos(angle) * reach, Math.sin(angle) * reach - 6];
      const size = 6 + 5 * grain(i, land.x);
      g.circle(x + 2, y + 4, size, { color: '#12302a70' });
      g.circle(x, y, size, { color: '#2d6a50' });
      g.circle(x - 2, y - 2, size * 0.6, { color: '#48905e' });
    }
  };
  g.drawTo(target, paint, { clear: true });
  return target.texture;
}

/** The minimap's pixels to one of the sea's. */
export const CHART_SCALE = 0.07;

export function paintChart(g: Graphics): Texture {
  const [width, height] = [SEA.width, SEA.height].map((side) => Math.round(side * CHART_SCALE));
  const target = g.createRenderTarget(width, height, { pixelScale: 2 });
  const paint = (): void => {
    g.rect(0.5, 0.5, width - 1, height - 1, { color: '#0c1430e8', stroke: '#3a4c84', radius: 14 });
    g.scale(CHART_SCALE);
    for (const land of LAND) {
      const shore = outlineOf(land).map((value, i) => value + (i % 2 ? land.y : land.x));
      g.polygon(shore, { color: '#3f5f78' });
    }
  };
  g.drawTo(target, paint, { clear: true });
  return target.texture;
}
