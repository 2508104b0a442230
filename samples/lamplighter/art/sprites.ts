import { type Graphics, Image, type RenderTarget, type Texture } from 'inkframe';
import { ISLANDS, LAND } from '../rules/chart';
import { paintCrate } from './figures';
import { paintChart, paintLand } from './land';
import { paintVista } from './vista';

export interface Sprites {
  glow: Texture;
  disc: Texture;
  beam: Texture;
  ripple: Texture;
  splinter: Texture;
  crate: Texture;
  chart: Texture;
  vista: Texture;
  /** One for each of `LAND`. */
  land: Texture[];
  /** Small, since light is smooth and a software driver pays for every pixel. */
  lightMap: RenderTarget;
}

/** A white shape, from its opacity at an x and a y that each run from -1 to 1. */
function mask(width: number, height: number, opacity: (x: number, y: number) => number): Image {
  return new Image(width, height).fillWith((x, y) => {
    const alpha = opacity((2 * x + 1) / width - 1, (2 * y + 1) / height - 1);
    return [1, 1, 1, Math.max(0, Math.min(1, alpha))];
  });
}

export function createSprites(g: Graphics): Sprites {
  const fall = (share: number): number => Math.max(0, 1 - share);
  const beam = mask(128, 40, (x, y) => fall(((2 * y) / (x + 1.06)) ** 2) ** 2 * fall((x + 1) / 2));
  return {
    glow: g.createTexture(mask(96, 96, (x, y) => fall(Math.hypot(x, y)) ** 2)),
    disc: g.createTexture(mask(32, 32, (x, y) => fall(Math.hypot(x, y)) * 5)),
    beam: g.createTexture(beam),
    ripple: g.createTexture(
      mask(48, 12, (x, y) => fall(Math.abs(y + Math.cos(x * 6) * 0.35) * 3.2) * fall(x * x)),
    ),
    splinter: g.createTexture(new Image(11, 3).fillColor('white')),
    crate: paintCrate(g),
    chart: paintChart(g),
    vista: paintVista(g),
    land: LAND.map((land) => paintLand(g, land, ISLANDS.includes(land))),
    lightMap: g.createRenderTarget(160, 90),
  };
}
