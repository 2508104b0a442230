import { GL } from '../../platform/gl/gl';
import type { AnyCall } from '../gpu/raw/arguments';
import type { Bridge } from './bridge';
import { UNMASKED_RENDERER_WEBGL, UNMASKED_VENDOR_WEBGL } from './constants';

interface Extension {
  /** The one version of WebGL that has it, if not both do. */
  version?: 1 | 2;
  /** What a desktop driver needs beyond OpenGL 3.3. */
  desktop?: string[];
  /** What GLES needs. Default: the extension of the same name. */
  gles?: string[];
  constants?: Record<string, number>;
  /** Methods of WebGL 2 that it offers, with its vendor's suffix. */
  methods?: string[];
}

/** Constants that have their values in `GL`, under names with a suffix. */
function suffixed(suffix: string, ...names: (keyof typeof GL)[]): Record<string, number> {
  return Object.fromEntries(names.map((name) => [`${name}_${suffix}`, GL[name]]));
}

/** Constants whose values follow one another. */
function counted(first: number, ...names: string[]): Record<string, number> {
  return Object.fromEntries(names.map((name, i) => [name, first + i]));
}

const sixteen = (name: string): string[] =>
  Array.from({ length: 16 }, (_, i) => `${name}${i}_WEBGL`);
const s3tc = (rgb: string, rgba: string): string[] =>
  [`${rgb}_S3TC_DXT1`, ...[1, 3, 5].map((n) => `${rgba}_S3TC_DXT${n}`)].map(
    (n) => `COMPRESSED_${n}_EXT`,
  );
const COMPONENT_TYPE = ['FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE', 'UNSIGNED_NORMALIZED'] as const;

// prettier-ignore
const EXTENSIONS: Readonly<Record<string, Extension>> = {
  ANGLE_instanced_arrays: {
    version: 1,
    constants: suffixed('ANGLE', 'VERTEX_ATTRIB_ARRAY_DIVISOR'),
    methods: ['drawArraysInstanced', 'drawElementsInstanced', 'vertexAttribDivisor'],
  },
  EXT_blend_minmax: { version: 1, constants: suffixed('EXT', 'MIN', 'MAX') },
  EXT_color_buffer_float: { version: 2 },
  EXT_color_buffer_half_float: {
    constants: suffixed('EXT', 'RGBA16F', 'RGB16F', ...COMPONENT_TYPE),
  },
  EXT_float_blend: {},
  EXT_frag_depth: { version: 1 },
  EXT_shader_texture_lod: { version: 1 },
  EXT_sRGB: {
    version: 1,
    constants: suffixed(
      'EXT', 'SRGB', 'SRGB_ALPHA', 'SRGB8_ALPHA8', 'FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING',
    ),
  },
  EXT_texture_compression_bptc: {
    desktop: ['ARB_texture_compression_bptc'],
    constants: counted(
      0x8e8c, 'COMPRESSED_RGBA_BPTC_UNORM_EXT', 'COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT',
      'COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT', 'COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT',
    ),
  },
  EXT_texture_compression_rgtc: {
    constants: counted(
      GL.COMPRESSED_RED_RGTC1, 'COMPRESSED_RED_RGTC1_EXT', 'COMPRESSED_SIGNED_RED_RGTC1_EXT',
      'COMPRESSED_RED_GREEN_RGTC2_EXT', 'COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT',
    ),
  },
  EXT_texture_filter_anisotropic: {
    desktop: ['EXT_texture_filter_anisotropic'],
    constants: counted(
      GL.TEXTURE_MAX_ANISOTROPY_EXT, 'TEXTURE_MAX_ANISOTROPY_EXT', 'MAX_TEXTURE_MAX_ANISOTROPY_EXT',
    ),
  },
  EXT_texture_norm16: {
    version: 2,
    constants: suffixed(
      'EXT', 'R16', 'RG16', 'RGB16', 'RGBA16', 'R16_SNORM', 'RG16_SNORM', 'RGB16_SNORM',
      'RGBA16_SNORM',
    ),
  },
  OES_element_index_uint: { version: 1 },
  OES_fbo_render_mipmap: { version: 1 },
  OES_standard_derivatives: {
    version: 1,
    constants: suffixed('OES', 'FRAGMENT_SHADER_DERIVATIVE_HINT'),
  },
  OES_texture_float: { version: 1 },
  OES_texture_float_linear: {},
  OES_texture_half_float: { version: 1, constants: { HALF_FLOAT_OES: GL.HALF_FLOAT_OES } },
  OES_texture_half_float_linear: { version: 1 },
  OES_vertex_array_object: {
    version: 1,
    constants: suffixed('OES', 'VERTEX_ARRAY_BINDING'),
    methods: ['bindVertexArray', 'createVertexArray', 'deleteVertexArray', 'isVertexArray'],
  },
  WEBGL_color_buffer_float: { version: 1, constants: suffixed('EXT', 'RGBA32F', ...COMPONENT_TYPE) },
  WEBGL_compressed_texture_s3tc: {
    desktop: ['EXT_texture_compression_s3tc'],
    gles: ['EXT_texture_compression_dxt1', 'ANGLE_texture_compression_dxt5'],
    constants: counted(GL.COMPRESSED_RGB_S3TC_DXT1_EXT, ...s3tc('RGB', 'RGBA')),
  },
  WEBGL_compressed_texture_s3tc_srgb: {
    desktop: ['EXT_texture_compression_s3tc', 'EXT_texture_sRGB'],
    constants: counted(0x8c4c, ...s3tc('SRGB', 'SRGB_ALPHA')),
  },
  WEBGL_debug_renderer_info: {
    gles: [],
    constants: { UNMASKED_VENDOR_WEBGL, UNMASKED_RENDERER_WEBGL },
  },
  WEBGL_depth_texture: {
    version: 1,
    gles: ['ANGLE_depth_texture'],
    constants: suffixed('WEBGL', 'UNSIGNED_INT_24_8'),
  },
  WEBGL_draw_buffers: {
    version: 1,
    gles: ['EXT_draw_buffers'],
    constants: {
      ...suffixed('WEBGL', 'MAX_COLOR_ATTACHMENTS', 'MAX_DRAW_BUFFERS'),
      ...counted(GL.COLOR_ATTACHMENT0, ...sixteen('COLOR_ATTACHMENT')),
      ...counted(GL.DRAW_BUFFER0, ...sixteen('DRAW_BUFFER')),
    },
    methods: ['drawBuffers'],
  },
};

/** The names of the extensions that a context offers. */
export function supportedExtensions({ version, session }: Bridge): string[] {
  return Object.keys(EXTENSIONS).filter((name) => {
    const { version: only = version, desktop = [], gles = [name] } = EXTENSIONS[name];
    const needs = session.isDesktop ? desktop : gles;
    return only === version && needs.every((need) => session.driver.extensions.has(need));
  });
}

/** The object of an extension, or null. `methods` are those of WebGL 2, whatever the version. */
export function getExtension(
  bridge: Bridge,
  methods: Readonly<Record<string, AnyCall>>,
  asked: string,
): object | null {
  const name = supportedExtensions(bridge).find((one) => one.toLowerCase() === asked.toLowerCase());
  if (!name) return null;
  let extension = bridge.extensions.get(name);
  if (!extension) {
    const { constants = {}, methods: offered = [] } = EXTENSIONS[name];
    bridge.extensions.set(name, (extension = { ...constants }));
    for (const method of offered) extension[method + name.split('_')[0]] = methods[method];
    for (const value of Object.values(constants)) bridge.constants.add(value);
  }
  return extension;
}
