import { mergeConstants, WEBGL_1_CONSTANTS, WEBGL_2_CONSTANTS } from '../../platform/gl/constants';

/** The constants of WebGL 1. */
export const WEBGL_1 = mergeConstants(WEBGL_1_CONSTANTS, {
  UNPACK_FLIP_Y_WEBGL: 0x9240,
  UNPACK_PREMULTIPLY_ALPHA_WEBGL: 0x9241,
  CONTEXT_LOST_WEBGL: 0x9242,
  UNPACK_COLORSPACE_CONVERSION_WEBGL: 0x9243,
  BROWSER_DEFAULT_WEBGL: 0x9244,
} as const);

/** The constants of WebGL 2. */
export const WEBGL_2 = mergeConstants(WEBGL_1, WEBGL_2_CONSTANTS, {
  MAX_CLIENT_WAIT_TIMEOUT_WEBGL: 0x9247,
} as const);

export const UNMASKED_VENDOR_WEBGL = 0x9245;
export const UNMASKED_RENDERER_WEBGL = 0x9246;
