import { withoutComments, withoutPrecision, withPrelude } from '../gpu/glsl';

const RENAMED = 'inkUser_';

/** Words that desktop GLSL 3.30 has taken, and that GLSL ES 3.00 leaves to the user. */
const TAKEN_FROM_300 = /\b(noise[1-4]|packed|EmitVertex|EndPrimitive)\b/g;
/** The same for GLSL ES 1.00. */
const TAKEN_FROM_100 = new RegExp(
  `\\b(${[
    'noise[1-4]|EmitVertex|EndPrimitive|layout|centroid|smooth|noperspective|case|common|partition',
    'active|filter|sample|patch|uint|uvec[2-4]|mat[2-4]x[2-4]|texture|textureSize|textureOffset',
    'texture(?:Proj)?(?:Lod|Grad)?(?:Offset)?|texelFetch(?:Offset)?|round|roundEven|trunc|modf',
    'isnan|isinf|inverse|transpose|determinant|outerProduct|a?(?:sin|cos|tan)h',
    'floatBitsTo(?:Int|Uint)|u?intBitsToFloat',
  ].join('|')})\\b`,
  'g',
);

/** Every core context defines this as 1, and no shader may define a name that starts with `GL_`. */
const ALWAYS_DEFINED = 'GL_core_profile';

/** The macro that each extension of WebGL 1 defines. */
const MACROS: Readonly<Record<string, string>> = {
  GL_OES_standard_derivatives: 'OES_standard_derivatives',
  GL_EXT_shader_texture_lod: 'EXT_shader_texture_lod',
  GL_EXT_frag_depth: 'EXT_frag_depth',
  GL_EXT_draw_buffers: 'WEBGL_draw_buffers',
};

const LIMITS: Readonly<Record<string, string>> = {
  gl_MaxVertexUniformVectors: '(gl_MaxVertexUniformComponents / 4)',
  gl_MaxFragmentUniformVectors: '(gl_MaxFragmentUniformComponents / 4)',
  gl_MaxVaryingVectors: '(gl_MaxVertexOutputComponents / 4)',
  gl_MaxVertexOutputVectors: '(gl_MaxVertexOutputComponents / 4)',
  gl_MaxFragmentInputVectors: '(gl_MaxFragmentInputComponents / 4)',
  gl_MinProgramTexelOffset: '(-8)',
  gl_MaxProgramTexelOffset: '7',
};

/** WebGL lays every uniform block out like this, where a desktop driver may choose. */
const BLOCK_LAYOUT = 'layout(std140) uniform;';

const PACKING_CALL = /\b(un)?pack(Snorm|Unorm|Half)2x16\b/g;

/** GLSL ES 3.00 has these, and desktop GLSL only from 4.20. */
const PACKING = `
uint ink_pair(uvec2 v) { return (v.x & 0xffffu) | (v.y << 16); }
uint ink_packUnorm2x16(vec2 v) { return ink_pair(uvec2(round(clamp(v, 0.0, 1.0) * 65535.0))); }
uint ink_packSnorm2x16(vec2 v) { return ink_pair(uvec2(ivec2(round(clamp(v, -1.0, 1.0) * 32767.0)))); }
vec2 ink_unpackUnorm2x16(uint p) { return vec2(p & 0xffffu, p >> 16) / 65535.0; }
vec2 ink_unpackSnorm2x16(uint p) { return max(vec2(int(p << 16) >> 16, int(p) >> 16) / 32767.0, -1.0); }
uint ink_toHalf(float v) {
  uint bits = floatBitsToUint(v), high = (bits >> 16) & 0x8000u, rest = bits & 0x7fffffffu;
  if (rest > 0x7f800000u) return 0x7e00u;
  if (abs(v) >= 65520.0) return high | 0x7c00u;
  if (rest < 0x38800000u) return high | uint(roundEven(abs(v) * 16777216.0));
  return high | ((rest - 0x38000000u + 0xfffu + ((rest >> 13) & 1u)) >> 13);
}
float ink_fromHalf(uint h) {
  uint e = (h >> 10) & 31u, m = h & 1023u;
  float size = e == 0u ? float(m) / 16777216.0 : uintBitsToFloat(((e == 31u ? 255u : e + 112u) << 23) | (m << 13));
  return (h & 0x8000u) == 0u ? size : -size;
}
uint ink_packHalf2x16(vec2 v) { return ink_pair(uvec2(ink_toHalf(v.x), ink_toHalf(v.y))); }
vec2 ink_unpackHalf2x16(uint p) { return vec2(ink_fromHalf(p), ink_fromHalf(p >> 16)); }`;

/** What decides how a shader is translated. */
export interface ShaderContext {
  readonly version: 1 | 2;
  readonly isDesktop: boolean;
  readonly extensions: { has(name: string): boolean };
}

/** Joins each line that ends with a backslash to the next, and keeps the numbers of later lines. */
function joinContinuedLines(code: string): string {
  const lines = code.split(/\r\n?|\n/);
  for (let first = 0, i = 0; i < lines.length; i++) {
    const isContinued = lines[i].endsWith('\\');
    const text = isContinued ? lines[i].slice(0, -1) : lines[i];
    lines[i] = '';
    lines[first] += text;
    if (!isContinued) first = i + 1;
  }
  return lines.join('\n');
}

/** Makes the macros and constants of GLSL ES true on a desktop driver. */
function withEsNames(code: string, language: string, { extensions }: ShaderContext): string {
  return code.replace(/#[ \t]*extension.*|\b(?:GL_\w+|gl_M\w+|__VERSION__\b)/g, (word) => {
    if (word === '__VERSION__') return language;
    const isDefined =
      word === 'GL_ES' || word === 'GL_FRAGMENT_PRECISION_HIGH' || extensions.has(MACROS[word]);
    return isDefined ? ALWAYS_DEFINED : (LIMITS[word] ?? word);
  });
}

/**
 * Turns a shader of WebGL into one for `gl`, and keeps its line numbers. GLSL ES 3.00 becomes plain
 * GLSL 3.30, so that nothing rests on a driver's ES compatibility. `gl` finishes GLSL ES 1.00.
 */
export function translateShader(source: string, context: ShaderContext): string {
  const text = withoutComments(joinContinuedLines(source.replace(/^\uFEFF/, '')));
  const directive = /^[ \t]*#[ \t]*version\b(.*)/m.exec(text);
  const version = directive?.[1].trim().replace(/\s+/g, ' ') ?? '100';
  const code = directive ? text.replace(directive[0], '') : text;
  if (version === '100') {
    // ANGLE hands names on to a desktop driver as they are, so it needs the renaming too.
    return (context.isDesktop ? withEsNames(code, '100', context) : code).replace(
      TAKEN_FROM_100,
      `${RENAMED}$1`,
    );
  }
  if (version !== '300 es' || context.version === 1) {
    return `#error This version of GLSL is not a part of WebGL ${context.version}\n`;
  }
  const body = withoutPrecision(withEsNames(code, '300', context))
    .replace(TAKEN_FROM_300, `${RENAMED}$1`)
    .replace(PACKING_CALL, 'ink_$&');
  const prelude = /\bink_(un)?pack/.test(body) ? BLOCK_LAYOUT + PACKING : BLOCK_LAYOUT;
  return `#version 330 core\n#line 1\n${withPrelude(body, prelude)}`;
}

/** The names that the driver may know a user's variable by. */
export function driverNames(name: string): string[] {
  const renamed = [TAKEN_FROM_100, TAKEN_FROM_300].map((words) =>
    name.replace(words, `${RENAMED}$1`),
  );
  return [...new Set([name, ...renamed])];
}
