import type * as CurrentTextTarget from '../graphics/text/current-text-target';
import type { ImageFormat } from '../image/format';
import type { BlockTarget } from './renderer-object';

/** Loads the GL code only now, so that custom renderers need none of it. */
export function glTarget(format: ImageFormat): BlockTarget {
  const { createGlTextRenderer } =
    require('../graphics/text/current-text-target') as typeof CurrentTextTarget;
  return createGlTextRenderer(format);
}
