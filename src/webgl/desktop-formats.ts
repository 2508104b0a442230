import { GL } from '../../platform/gl/gl';

/** How a core context is told of a texture in one of WebGL's formats. */
export interface DesktopFormat {
  internalFormat: number;
  format: number;
  type: number;
  /** Where a shader finds red, green, blue and alpha, for a format that the core has dropped. */
  swizzle?: readonly number[];
}

/** With the sized formats for bytes, half floats and floats. */
// prettier-ignore
const UNSIZED = new Map<number, { format: number; sized: number[]; swizzle?: number[] }>([
  [GL.RGBA, { format: GL.RGBA, sized: [GL.RGBA8, GL.RGBA16F, GL.RGBA32F] }],
  [GL.RGB, { format: GL.RGB, sized: [GL.RGB8, GL.RGB16F, GL.RGB32F] }],
  [GL.SRGB_ALPHA, { format: GL.RGBA, sized: [GL.SRGB8_ALPHA8] }],
  [GL.SRGB, { format: GL.RGB, sized: [GL.SRGB8] }],
  [GL.ALPHA, {
    format: GL.RED, sized: [GL.R8, GL.R16F, GL.R32F], swizzle: [GL.ZERO, GL.ZERO, GL.ZERO, GL.RED],
  }],
  [GL.LUMINANCE, {
    format: GL.RED, sized: [GL.R8, GL.R16F, GL.R32F], swizzle: [GL.RED, GL.RED, GL.RED, GL.ONE],
  }],
  [GL.LUMINANCE_ALPHA, {
    format: GL.RG, sized: [GL.RG8, GL.RG16F, GL.RG32F], swizzle: [GL.RED, GL.RED, GL.RED, GL.GREEN],
  }],
]);

export const NO_SWIZZLE: readonly number[] = [GL.RED, GL.GREEN, GL.BLUE, GL.ALPHA];

/** In WebGL the type decides how an unsized format is stored, where a core context would take bytes. */
export function toDesktopFormat(
  internalFormat: number,
  format: number,
  type: number,
): DesktopFormat {
  if (type === GL.HALF_FLOAT_OES) type = GL.HALF_FLOAT;
  const unsized = UNSIZED.get(internalFormat);
  const sized = unsized?.sized[type === GL.FLOAT ? 2 : type === GL.HALF_FLOAT ? 1 : 0];
  return {
    internalFormat: sized ?? internalFormat,
    format: UNSIZED.get(format)?.format ?? format,
    type,
    swizzle: unsized?.swizzle,
  };
}
