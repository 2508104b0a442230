import type { Graphics, Texture } from 'inkframe';

/** How far a lighthouse's lamp is above its foot. */
export const LAMP_HEIGHT = 69;

const HULL = [29, 0, 20, -8, 6, -12, -16, -11, -24, -7, -24, 7, -16, 11, 6, 12, 20, 8];
const ROOF = [-11, -75, 0, -87, 11, -75];
const SHADE = [4, -60, 9, -60, 15, 0, 6, 0];
const BANDS = [0, 1, 2, 3].map((i) => {
  const [foot, top] = [15 - 1.5 * i, 13.5 - 1.5 * i];
  const points = [-foot, -15 * i + 0.5, foot, -15 * i + 0.5, top, -15 * i - 15, -top, -15 * i - 15];
  return { points, color: i % 2 ? '#d9534a' : '#f7f1e4' };
});

/** Each figure is drawn about (0, 0). */
export function drawLighthouse(g: Graphics, lit: boolean): void {
  for (const band of BANDS) g.polygon(band.points, band);
  g.polygon(SHADE, { color: '#10183840' });
  g.rect(-3.5, -10, 7, 10.5, { color: '#33283a', radius: [3.5, 3.5, 0, 0] });
  g.rect(-7, -75, 14, 13, {
    color: lit ? '#fff2b8' : '#39466b',
    stroke: '#242a44',
    strokeWidth: 1.5,
  });
  g.rect(-13, -63, 26, 4, { color: '#242a44', radius: 1 });
  g.polygon(ROOF, { color: '#b23f3f' });
}

/** From above, heading right. `swing` leans the sail. */
export function drawBoat(g: Graphics, swing: number): void {
  g.polygon(HULL, { color: '#b9743f', stroke: '#59301d', strokeWidth: 3, join: 'round' });
  g.rect(-17, -8, 5, 16, { color: '#e0a868' });
  g.rect(6, -9, 4, 18, { color: '#e0a868' });
  g.push();
  g.translate(9, 0);
  g.rotate(swing);
  g.polygon([0, 0, -8, -10, -20, -13, -32, -8, -38, 0], { color: '#fff6e2' });
  g.line(0, 0, -39, 0, { color: '#59301d', width: 2 });
  g.pop();
  g.circle(21, 0, 4, { color: '#fff2b8' });
}

function drawCrate(g: Graphics): void {
  g.translate(18, 18);
  g.rect(-17, -17, 34, 34, { color: '#d8f6ff30', radius: 6 });
  g.rect(-13, -13, 26, 26, { color: '#c58f52', stroke: '#6f4526', strokeWidth: 3, radius: 1 });
  g.line(-12, -12, 12, 12, { color: '#8a5a30', width: 3 });
  g.line(12, -12, -12, 12, { color: '#8a5a30', width: 3 });
}

export function paintCrate(g: Graphics): Texture {
  const target = g.createRenderTarget(36, 36);
  g.drawTo(target, () => drawCrate(g), { clear: true });
  return target.texture;
}
