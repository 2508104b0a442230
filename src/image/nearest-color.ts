/** The bits of a colour's hash, and so the size of the table of recent answers. */
const HASH_BITS = 12;

/**
 * Gives a function from a packed colour to the nearest of `entries`, which are straight RGBA bytes.
 * Colours are compared premultiplied, so that all transparent ones are alike. The lowest index wins.
 */
export function nearestIn(entries: Uint8Array): (color: number) => number {
  const scaled = Float64Array.from(entries, (value, at) =>
    at % 4 === 3 ? value : value * (entries[at | 3] / 255),
  );
  return (color) => {
    const alpha = color >>> 24;
    const red = (color & 255) * (alpha / 255);
    const green = ((color >>> 8) & 255) * (alpha / 255);
    const blue = ((color >>> 16) & 255) * (alpha / 255);
    let nearest = 0;
    for (let at = 0, least = Infinity; at < scaled.length && least > 0; at += 4) {
      let distance = (scaled[at] - red) ** 2 + (scaled[at + 1] - green) ** 2;
      if (distance >= least) continue;
      distance += (scaled[at + 2] - blue) ** 2 + (scaled[at + 3] - alpha) ** 2;
      if (distance >= least) continue;
      least = distance;
      nearest = at >> 2;
    }
    return nearest;
  };
}

/** Like `nearestIn`, for the many pixels of a picture, whose colours mostly repeat. */
export function cachedNearestIn(entries: Uint8Array): (color: number) => number {
  const nearest = nearestIn(entries);
  // At first, every slot holds the answer for the colour 0.
  const colors = new Int32Array(1 << HASH_BITS);
  const indices = new Uint8Array(1 << HASH_BITS).fill(nearest(0));
  return (color) => {
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - HASH_BITS);
    if (colors[slot] !== (color | 0)) {
      colors[slot] = color;
      indices[slot] = nearest(color);
    }
    return indices[slot];
  };
}
