import type { Color, Graphics, Texture } from 'inkframe';

const centred = {
  origin: 'center' as const,
  width: 0,
  height: 0,
  scale: 1,
  color: 'white' as Color,
};

/** Draws a round sprite by its centre and radius. */
export function spot(
  g: Graphics,
  sprite: Texture,
  x: number,
  y: number,
  radius: number,
  color: Color,
): void {
  centred.width = centred.height = sprite.width;
  centred.scale = (2 * radius) / sprite.width;
  centred.color = color;
  g.sprite(sprite, x, y, centred);
}
