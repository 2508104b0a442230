import { type ActiveVariable, GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { type Stage, translate } from './glsl';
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
      for (let i = gl.getProgramParameter(this.handle, GL.ACTIVE_ATTRIBUTES) - 1; i >= 0; i--) {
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
    const length = gl.getProgramParameter(this.handle, GL.ACTIVE_UNIFORMS);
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
