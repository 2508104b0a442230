import type { GlKind } from '../../platform/gl/gl';

export type Stage = 'vertex' | 'fragment';

const MAX_DRAW_BUFFERS = 8;

/** Extensions of GLSL ES 1.00 that desktop GLSL has built in, with the words that call for each. */
const EXTENSIONS: Readonly<Record<string, RegExp>> = {
  GL_OES_standard_derivatives: /\b(dFdx|dFdy|fwidth)\b/,
  GL_EXT_shader_texture_lod: /\btexture\w+(Lod|Grad)EXT\b/,
  GL_EXT_frag_depth: /\bgl_FragDepthEXT\b/,
  GL_EXT_draw_buffers: /\bgl_FragData\s*\[(?!\s*0\s*\])/,
};
const BUILT_IN_DIRECTIVE = new RegExp(
  `#[ \\t]*extension[ \\t]+(${Object.keys(EXTENSIONS).join('|')})\\b[ \\t]*(:[ \\t]*\\w+)?`,
  'g',
);

const DEFAULT_PRECISION = `#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif`;

const PRECISION_STATEMENT = /\bprecision\s+\w+\s+\w+\s*;/g;

const lineEnds = (text: string): string => text.replace(/[^\n]+/g, '');

/** Takes out comments and carriage returns, and keeps the line numbers. */
export function withoutComments(code: string): string {
  return code
    .replace(/\r\n?/g, '\n')
    .replace(/\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g, (comment) => ` ${lineEnds(comment)}`);
}

/** Precision means nothing to desktop GLSL, and some drivers refuse it on samplers. */
export function withoutPrecision(code: string): string {
  return code.replace(PRECISION_STATEMENT, lineEnds).replace(/\b(lowp|mediump|highp)\b/g, '');
}

/**
 * Puts statements before the code's own, and keeps its line numbers. They go after its `#extension`
 * lines, which no statement may precede.
 */
export function withPrelude(code: string, prelude: string): string {
  if (!/#\s*extension/.test(code)) return `${prelude}\n#line 1\n${code}`;
  const lines = withoutComments(code).split('\n');
  let end = 0;
  let depth = 0;
  let isAfterExtension = false;
  for (const [index, line] of lines.entries()) {
    const directive = /^\s*#\s*(\w*)/.exec(line)?.[1];
    if (directive === undefined && line.replace(PRECISION_STATEMENT, '').trim()) break;
    if (directive?.startsWith('if')) depth++;
    if (directive === 'endif') depth--;
    isAfterExtension ||= directive === 'extension';
    if (isAfterExtension && depth === 0) [end, isAfterExtension] = [index + 1, false];
  }
  return lines.toSpliced(end, 0, prelude, `#line ${end + 1}`).join('\n');
}

/** How many elements of `gl_FragData` the code may write. */
function countOutputs(code: string): number {
  let count = 1;
  for (const [, index] of code.matchAll(/\bgl_FragData\s*\[\s*(\d+(?=\s*\]))?/g)) {
    count = Math.max(count, index === undefined ? MAX_DRAW_BUFFERS : Number(index) + 1);
  }
  return Math.min(count, MAX_DRAW_BUFFERS);
}

function toDesktop(stage: Stage, code: string): string {
  // Some drivers refuse to #define a name that starts with gl_.
  const body = withoutPrecision(code)
    .replace(/\btexture(?:2D|Cube)(Proj)?(Lod|Grad)?(?:EXT)?\b/g, 'texture$1$2')
    .replace(/\bgl_FragDepthEXT\b/g, 'gl_FragDepth')
    .replace(/\bgl_Frag(Color|Data)\b/g, 'inkFrag$1');
  const head = '#version 330 core\n';
  if (stage === 'vertex')
    return `${head}#define attribute in\n#define varying out\n#line 1\n${body}`;
  const output = /\binkFragData\b/.test(body)
    ? `inkFragData[${countOutputs(code)}]`
    : 'inkFragColor';
  return `${head}#define varying in\n#line 1\n${withPrelude(body, `layout(location = 0) out vec4 ${output};`)}`;
}

function toGles(stage: Stage, code: string): string {
  if (stage === 'vertex') return code;
  const directives = Object.keys(EXTENSIONS)
    .filter((name) => EXTENSIONS[name].test(code))
    .map((name) => `#extension ${name} : enable\n`);
  return `${directives.join('')}#line 1\n${withPrelude(code, DEFAULT_PRECISION)}`;
}

/**
 * Makes GLSL ES 1.00 fit a kind of context, and keeps its line numbers. The extensions that both
 * kinds have need no directive.
 */
export function translate(kind: GlKind, stage: Stage, source: string): string {
  let code = withoutComments(source).replace(BUILT_IN_DIRECTIVE, '');
  // A shader may not write both, and a 2D shader's own main() writes the first.
  if (/\bgl_FragData\b/.test(code)) code = code.replace(/\bgl_FragColor\b/g, 'gl_FragData[0]');
  return (kind === 'gl' ? toDesktop : toGles)(stage, code);
}
