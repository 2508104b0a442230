import type { Rect } from '../../core/geometry';
import { readPixel } from '../../image/format';
import { Image } from '../../image/image';
import type { GlyphPose } from './custom-renderer';

/** Where a pose takes a point. */
export function posePoint(pose: GlyphPose, x: number, y: number): [x: number, y: number] {
  const cos = Math.cos(pose.rotation) * pose.scale;
  const sin = Math.sin(pose.rotation) * pose.scale;
  const [dx, dy] = [x - pose.x, y - pose.y];
  return [pose.x + cos * dx - sin * dy, pose.y + sin * dx + cos * dy];
}

/** The whole pixels that a rectangle touches in a pose, with the half pixel that filtering spreads it by. */
export function posedBounds(pose: GlyphPose, { x, y, width, height }: Rect): Rect {
  const corners = [0, 1, 2, 3].map((n) =>
    posePoint(pose, n & 1 ? x + width + 0.5 : x - 0.5, n & 2 ? y + height + 0.5 : y - 0.5),
  );
  const left = Math.floor(Math.min(...corners.map(([cornerX]) => cornerX)));
  const top = Math.floor(Math.min(...corners.map(([, cornerY]) => cornerY)));
  const right = Math.ceil(Math.max(...corners.map(([cornerX]) => cornerX)));
  const bottom = Math.ceil(Math.max(...corners.map(([, cornerY]) => cornerY)));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * The part `area` of how an image looks when it fills `place` and is then posed, filtered as a GPU
 * does it. A `stretched` image keeps hard ends, so that the pieces of a bar meet.
 */
export function posedImage(
  image: Image,
  place: Rect,
  stretched: boolean,
  pose: GlyphPose,
  area: Rect,
): Image {
  const result = new Image(area.width, area.height);
  const inverse = { x: pose.x, y: pose.y, scale: 1 / pose.scale, rotation: -pose.rotation };
  const isMask = image.format === 'alpha8';
  const sums = new Float64Array(4);
  for (let y = 0, at = 0; y < area.height; y++) {
    for (let x = 0; x < area.width; x++, at += 4) {
      const [fromX, fromY] = posePoint(inverse, area.x + x + 0.5, area.y + y + 0.5);
      const across = ((fromX - place.x) * image.width) / place.width;
      const u = stretched ? Math.floor(across) : across - 0.5;
      const v = fromY - place.y - 0.5;
      sums.fill(0);
      for (let n = 0; n < 4; n++) {
        const column = Math.floor(u) + (n & 1);
        const row = Math.floor(v) + (n >> 1);
        if (column < 0 || row < 0 || column >= image.width || row >= image.height) continue;
        const pixel = readPixel(image.format, image.data, row * image.width + column);
        const weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row)) * (pixel >>> 24);
        for (let c = 0; c < 3; c++) sums[c] += weight * (isMask ? 255 : (pixel >> (8 * c)) & 255);
        sums[3] += weight;
      }
      if (sums[3] === 0) continue;
      for (let c = 0; c < 3; c++) result.data[at + c] = Math.round(sums[c] / sums[3]);
      result.data[at + 3] = Math.round(sums[3]);
    }
  }
  return result;
}
