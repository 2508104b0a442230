/** A rectangle of whole pixels, y down. It is empty unless `left < right` and `top < bottom`. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NOWHERE: Box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
export const EVERYWHERE: Box = {
  left: -Infinity,
  top: -Infinity,
  right: Infinity,
  bottom: Infinity,
};

export function areaOf({ left, top, right, bottom }: Box): number {
  return left < right && top < bottom ? (right - left) * (bottom - top) : 0;
}

export function intersection(a: Box, b: Box): Box {
  const box = {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return areaOf(box) > 0 ? box : NOWHERE;
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** Where pixel (x, y) lies in an array that holds the box row by row. */
export function indexIn(box: Box, x: number, y: number): number {
  return (y - box.top) * (box.right - box.left) + x - box.left;
}
