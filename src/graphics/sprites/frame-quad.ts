import type { Rect } from '../../core/geometry';
import { invalid } from '../../core/validate';
import type { Texture } from '../../gpu/texture';
import type { Quad } from '../batch/quad';
import type { AtlasFrame } from './atlas-frame';

/** Keeps a sample that falls right on the edge of a frame on the inner side, in texture pixels. */
const NEAREST_INSET = 1 / 256;

const stored = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Draws a part of a frame, measured in the untrimmed frame, over the quad's edges. The quad shrinks
 * to what is stored of that part.
 */
export function drawAtlasFrame(quad: Quad, frame: AtlasFrame, part?: Rect): void {
  const { trim, texture, rotated } = frame;
  const partX = part ? part.x : 0;
  const partY = part ? part.y : 0;
  const { width, height } = part ?? frame;
  const left = Math.max(partX, trim.x);
  const top = Math.max(partY, trim.y);
  const right = Math.min(partX + width, trim.x + trim.width);
  const bottom = Math.min(partY + height, trim.y + trim.height);
  if (!(left < right && top < bottom)) return;

  const scaleX = (quad.right - quad.left) / width;
  const scaleY = (quad.bottom - quad.top) / height;
  quad.left += (left - partX) * scaleX;
  quad.top += (top - partY) * scaleY;
  quad.right -= (partX + width - right) * scaleX;
  quad.bottom -= (partY + height - bottom) * scaleY;
  stored.x = frame.x + (rotated ? trim.y + trim.height - bottom : left - trim.x);
  stored.y = frame.y + (rotated ? left - trim.x : top - trim.y);
  stored.width = rotated ? bottom - top : right - left;
  stored.height = rotated ? right - left : bottom - top;
  selectFrame(quad, texture, stored, rotated);
  if (!rotated) return quad.draw(texture);
  // A quarter turn is a mirror and a transposition.
  const { u0 } = quad;
  quad.u0 = quad.u1;
  quad.u1 = u0;
  quad.drawTransposed(texture);
}

/** Points the quad at a part of the texture, in such a way that its neighbours never bleed in. */
export function selectFrame(quad: Quad, texture: Texture, source: Rect, turned = false): void {
  const { x, y, width, height } = source;
  const inside = x >= 0 && y >= 0 && x + width <= texture.width && y + height <= texture.height;
  if (!(inside && width >= 0 && height >= 0)) refuseSource(texture, source);

  let insetX = NEAREST_INSET;
  let insetY = NEAREST_INSET;
  if (texture.filter === 'linear') {
    // Along an axis where pixels meet pixels the filter blends nothing, and an inset would blur.
    const { a, b, c, d, e, f } = quad.transform;
    const straight = quad.rotation === 0 && b === 0 && c === 0;
    const sharpX = Math.abs((quad.right - quad.left) * a) === (turned ? height : width);
    const sharpY = Math.abs((quad.bottom - quad.top) * d) === (turned ? width : height);
    const alignedX = straight && sharpX && Number.isInteger((quad.x + quad.left) * a + e);
    const alignedY = straight && sharpY && Number.isInteger((quad.y + quad.top) * d + f);
    insetX = (turned ? alignedY : alignedX) ? 0 : Math.min(0.5, width / 2);
    insetY = (turned ? alignedX : alignedY) ? 0 : Math.min(0.5, height / 2);
  }
  // The texture's own edges have no neighbours, unless it repeats.
  const open = texture.wrap !== 'repeat';
  quad.u0 = open && x === 0 ? 0 : (x + insetX) / texture.width;
  quad.v0 = open && y === 0 ? 0 : (y + insetY) / texture.height;
  quad.u1 = open && x + width === texture.width ? 1 : (x + width - insetX) / texture.width;
  quad.v1 = open && y + height === texture.height ? 1 : (y + height - insetY) / texture.height;
}

function refuseSource(texture: Texture, { x, y, width, height }: Rect): never {
  const expected = `an { x, y, width, height } inside its ${texture.width}×${texture.height} texture`;
  throw invalid("A sprite's source", expected, [x, y, width, height]);
}
