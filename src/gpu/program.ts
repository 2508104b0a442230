import { type ActiveVariable, GL, type GlKind } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import type { Gpu } from './gpu';
import { userNames } from './shader-source';

/** A program in GLSL ES 1.00, with no `#version` and no default precision. */
export interface ProgramSource {
  /** For error messages. */
  name: string;
  vertex: string;
  fragment: string;
  /** Attribute names, in the order of the vertex layout. */
  attributes: readonly string[];
  /** Words a compile error, from the driver's log. */
  explain?(stage: Stage, log: string): InkframeError;
}

type Stage = 'vertex' | 'fragment';

const ACTIVE_UNIFORMS = 0x8b86;
const ACTIVE_ATTRIBUTES = 0x8b89;

const ENABLE_DERIVATIVES = '#extension GL_OES_standard_derivatives : enable\n';
const DERIVATIVES_DIRECTIVE = /#[ \t]*extension[ \t]+GL_OES_standard_derivatives\b.*/g;

const CORE = '#version 330 core\n#define texture2D texture\n';

const PRELUDES: Record<GlKind, Record<Stage, string>> = {
  gl: {
    vertex: `${CORE}#define attribute in\n#define varying out\n#line 1\n`,
    fragment: `${CORE}#define varying in\nout vec4 inkFragColor;\n#line 1\n`,
  },
  gles: {
    vertex: '',
    fragment: `#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
#line 1
`,
  },
};

/** Makes GLSL ES 1.00 fit a kind of context, and keeps its line numbers. */
export function translate(kind: GlKind, stage: Stage, code: string): string {
  // An extension must come before the prelude's statements, and desktop GLSL has this one built in.
  const body = code.replace(DERIVATIVES_DIRECTIVE, '');
  // Some drivers refuse to #define a name that starts with gl_.
  if (kind === 'gl') return PRELUDES.gl[stage] + body.replace(/\bgl_FragColor\b/g, 'inkFragColor');
  const derivatives = stage === 'fragment' && /\b(dFdx|dFdy|fwidth)\b/.test(body);
  return (derivatives ? ENABLE_DERIVATIVES : '') + PRELUDES.gles[stage] + body;
}

/** A linked program. One source serves both kinds of context. */
export class Program {
  /** Those that it reads. */
  readonly attributes: { name: string; location: number }[] = [];
  private readonly handle: number;

  constructor(
    private readonly gpu: Gpu,
    source: ProgramSource,
  ) {
    const { gl } = gpu;
    this.handle = gl.createProgram();
    try {
      this.attach('vertex', source);
      this.attach('fragment', source);
      source.attributes.forEach((name, index) => gl.bindAttribLocation(this.handle, index, name));
      gl.linkProgram(this.handle);
      if (!gl.getProgramParameter(this.handle, GL.LINK_STATUS)) {
        const log = gl.getProgramInfoLog(this.handle).trim();
        throw new InkframeError('shader', `Cannot link shader "${source.name}": ${userNames(log)}`);
      }
      for (let i = gl.getProgramParameter(this.handle, ACTIVE_ATTRIBUTES) - 1; i >= 0; i--) {
        const { name } = gl.getActiveAttrib(this.handle, i);
        const location = gl.getAttribLocation(this.handle, name);
        if (location >= 0) this.attributes.push({ name: userNames(name), location });
      }
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Makes this the program that draws, and that uniforms are set on. */
  use(): void {
    this.gpu.gl.useProgram(this.handle);
  }

  /** The location of a uniform, or −1, which GL ignores. */
  locate(uniform: string): number {
    return this.gpu.gl.getUniformLocation(this.handle, uniform);
  }

  activeUniforms(): ActiveVariable[] {
    const { gl } = this.gpu;
    const length = gl.getProgramParameter(this.handle, ACTIVE_UNIFORMS);
    return Array.from({ length }, (_, index) => gl.getActiveUniform(this.handle, index));
  }

  dispose(): void {
    if (!this.gpu.closed) this.gpu.gl.deleteProgram(this.handle);
  }

  private attach(stage: Stage, source: ProgramSource): void {
    const { gl, kind } = this.gpu;
    const shader = gl.createShader(stage === 'vertex' ? GL.VERTEX_SHADER : GL.FRAGMENT_SHADER);
    try {
      gl.shaderSource(shader, translate(kind, stage, source[stage]));
      gl.compileShader(shader);
      if (!gl.getShaderParameter(shader, GL.COMPILE_STATUS)) {
        const log = gl.getShaderInfoLog(shader).trim();
        if (source.explain) throw source.explain(stage, log);
        throw new InkframeError(
          'shader',
          `Cannot compile ${stage} shader "${source.name}": ${log}`,
        );
      }
      gl.attachShader(this.handle, shader);
    } finally {
      // GL keeps an attached shader for as long as its program.
      gl.deleteShader(shader);
    }
  }
}
