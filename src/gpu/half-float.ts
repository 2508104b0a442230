const float = new Float32Array(1);
const bits = new Uint32Array(float.buffer);

/** The bits of the nearest 16-bit float. */
export function toHalfFloat(value: number): number {
  float[0] = value;
  const sign = (bits[0] >>> 16) & 0x8000;
  const size = Math.abs(value);
  if (Number.isNaN(value)) return 0x7e00;
  if (size >= 65520) return sign | 0x7c00;
  if (size < 2 ** -14) return sign | Math.round(size * 2 ** 24);
  const rest = bits[0] & 0x7fffffff;
  // This moves the exponent's bias from 127 to 15, and rounds the 13 lost bits to even.
  return sign | ((rest - 0x38000000 + 0xfff + ((rest >> 13) & 1)) >> 13);
}

/** The value of the bits of a 16-bit float. */
export function fromHalfFloat(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  let size = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  if (exponent === 31) size = fraction ? NaN : Infinity;
  return half & 0x8000 ? -size : size;
}
