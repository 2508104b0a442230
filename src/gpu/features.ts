import { InkframeError } from '../core/errors';
import { checkChoice } from '../core/validate';
import type { Gpu } from './gpu';
import type { TextureFormat } from './texture-format';

/** What a context may lack, for `Graphics.supports`. Desktop OpenGL has all of them. */
export type GpuFeature =
  TextureFormat | 'attachments' | 'depthTexture' | 'instances' | 'multisample' | 'wireframe';

/** The extensions that each needs on GLES, or null if none gives it. */
const NEEDS: Readonly<Record<GpuFeature, readonly string[] | null>> = {
  rgba8: [],
  r8: ['EXT_texture_rg'],
  rgba16f: ['OES_texture_half_float'],
  r16f: ['OES_texture_half_float', 'EXT_texture_rg'],
  rgba32f: ['OES_texture_float'],
  r32f: ['OES_texture_float', 'EXT_texture_rg'],
  attachments: ['EXT_draw_buffers'],
  depthTexture: ['ANGLE_depth_texture'],
  instances: ['ANGLE_instanced_arrays'],
  multisample: ['ANGLE_framebuffer_multisample', 'ANGLE_framebuffer_blit'],
  wireframe: null,
};

const FEATURES = Object.keys(NEEDS) as GpuFeature[];

export function supports({ kind, driver }: Gpu, feature: GpuFeature): boolean {
  const needs = NEEDS[checkChoice('The feature', feature, FEATURES)];
  return kind === 'gl' || (needs?.every((name) => driver.extensions.has(name)) ?? false);
}

/** Throws unless the context has a feature. */
export function need(gpu: Gpu, feature: GpuFeature): void {
  if (gpu.kind === 'gl' || supports(gpu, feature)) return;
  const message = `Cannot use '${feature}': this OpenGL ES context lacks it. Ask g.supports('${feature}') first, or use the renderer 'gl'.`;
  throw new InkframeError('unsupported', message);
}
