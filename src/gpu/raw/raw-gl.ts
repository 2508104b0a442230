import type { GlCalls } from '../../../platform/gl/calls';
import type { GL } from '../../../platform/gl/gl';

/**
 * OpenGL 3.3 core on the desktop context, and OpenGL ES 2 with ANGLE's extensions on the other.
 * Calls have their names in C without `gl` or a vendor's suffix, objects are numbers, and the
 * constants are in `GL`. `GlCalls` has those whose parameters are as in C. The ones here take arrays
 * and strings in place of pointers and lengths, and return what C would write.
 *
 * @example
 * g.gl.enable(GL.DEPTH_TEST);
 * g.gl.drawArrays(GL.TRIANGLES, 0, 3);
 */
export interface RawGl extends GlCalls {
  /** Whether the context has a call of OpenGL, such as `'polygonMode'`. One that it lacks throws. */
  supports(call: string): boolean;
  /** The driver's extensions, by their names in C. */
  getSupportedExtensions(): string[];
  /** The address of a function of the driver, by its name in C. */
  getProcAddress(name: string): bigint | null;
  /**
   * A function of the driver that `gl` lacks. Nothing guards its calls or tracks what they set.
   *
   * @example
   * const dispatch = gl.getProcAddress('glDispatchCompute', 'void (GLuint, GLuint, GLuint)');
   */
  getProcAddress(name: string, prototype: string): ((...values: unknown[]) => unknown) | null;

  // Making and deleting objects
  createBuffer(): number;
  genBuffers(count: number): number[];
  deleteBuffer(object: number | null): void;
  deleteBuffers(objects: ArrayLike<number>): void;
  createVertexArray(): number;
  genVertexArrays(count: number): number[];
  deleteVertexArray(object: number | null): void;
  deleteVertexArrays(objects: ArrayLike<number>): void;
  createTexture(): number;
  genTextures(count: number): number[];
  deleteTexture(object: number | null): void;
  deleteTextures(objects: ArrayLike<number>): void;
  createSampler(): number;
  genSamplers(count: number): number[];
  deleteSampler(object: number | null): void;
  deleteSamplers(objects: ArrayLike<number>): void;
  createFramebuffer(): number;
  genFramebuffers(count: number): number[];
  deleteFramebuffer(object: number | null): void;
  deleteFramebuffers(objects: ArrayLike<number>): void;
  createRenderbuffer(): number;
  genRenderbuffers(count: number): number[];
  deleteRenderbuffer(object: number | null): void;
  deleteRenderbuffers(objects: ArrayLike<number>): void;
  createQuery(): number;
  genQueries(count: number): number[];
  deleteQuery(object: number | null): void;
  deleteQueries(objects: ArrayLike<number>): void;
  createTransformFeedback(): number;
  genTransformFeedbacks(count: number): number[];
  deleteTransformFeedback(object: number | null): void;
  deleteTransformFeedbacks(objects: ArrayLike<number>): void;

  // Buffers
  /** `data` may be a size in bytes. */
  bufferData(target: number, data: ArrayBufferView | ArrayBuffer | number, usage: number): void;
  bufferSubData(target: number, offset: number, data: ArrayBufferView | ArrayBuffer): void;
  getBufferSubData(target: number, offset: number, out: ArrayBufferView | ArrayBuffer): void;
  /** What you write to the result reaches the buffer when you unmap it, which empties the result. */
  mapBuffer(target: number, access: number): ArrayBuffer | null;
  mapBufferRange(
    target: number,
    offset: number,
    length: number,
    access: number,
  ): ArrayBuffer | null;
  /** What `mapBuffer` or `mapBufferRange` has returned for the bound buffer. */
  getBufferPointerv(target: number): ArrayBuffer | null;

  // Draws
  multiDrawArrays(mode: number, firsts: ArrayLike<number>, counts: ArrayLike<number>): void;
  multiDrawElements(
    mode: number,
    counts: ArrayLike<number>,
    type: number,
    offsets: ArrayLike<number>,
  ): void;
  multiDrawElementsBaseVertex(
    mode: number,
    counts: ArrayLike<number>,
    type: number,
    offsets: ArrayLike<number>,
    baseVertices: ArrayLike<number>,
  ): void;

  // Compressed textures, from an array or from the bound pixel buffer
  compressedTexImage1D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    border: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;
  compressedTexImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;
  compressedTexImage3D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;
  compressedTexSubImage1D(
    target: number,
    level: number,
    x: number,
    width: number,
    format: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;
  compressedTexSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;
  compressedTexSubImage3D(
    target: number,
    level: number,
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    ...data: [data: ArrayBufferView] | [size: number, offset: number]
  ): void;

  // Shaders and programs
  /** A source with no `#version`, or with 100, is GLSL ES 1.00 and works on both contexts. */
  shaderSource(shader: number, source: string): void;
  /** No format is offered, so this sets `INVALID_ENUM`. */
  shaderBinary(shaders: ArrayLike<number>, format: number, binary: ArrayBufferView): void;
  getShaderSource(shader: number): string;
  getTranslatedShaderSource(shader: number): string;
  getShaderInfoLog(shader: number): string;
  getShaderPrecisionFormat(
    shaderType: number,
    precisionType: number,
  ): { rangeMin: number; rangeMax: number; precision: number } | null;
  getAttachedShaders(program: number): number[];
  getProgramInfoLog(program: number): string;
  getActiveAttrib(
    program: number,
    index: number,
  ): { name: string; size: number; type: number } | null;
  getActiveUniform(
    program: number,
    index: number,
  ): { name: string; size: number; type: number } | null;
  getActiveUniformName(program: number, index: number): string | null;
  getActiveUniformBlockName(program: number, index: number): string | null;
  getActiveUniformsiv(program: number, indices: ArrayLike<number>, name: number): number[];
  getUniformIndices(program: number, names: readonly string[]): number[];
  transformFeedbackVaryings(program: number, varyings: readonly string[], mode: number): void;
  getTransformFeedbackVarying(
    program: number,
    index: number,
  ): { name: string; size: number; type: number } | null;

  // Queries that return their answer
  getParameter(
    name: (typeof GL)[
      | 'VIEWPORT'
      | 'SCISSOR_BOX'
      | 'COLOR_CLEAR_VALUE'
      | 'BLEND_COLOR'
      | 'DEPTH_RANGE'
      | 'MAX_VIEWPORT_DIMS'
      | 'ALIASED_LINE_WIDTH_RANGE'
      | 'ALIASED_POINT_SIZE_RANGE'
      | 'POINT_SIZE_RANGE'
      | 'LINE_WIDTH_RANGE'
      | 'COMPRESSED_TEXTURE_FORMATS'
      | 'SHADER_BINARY_FORMATS'],
  ): number[];
  getParameter(
    name: (typeof GL)['VENDOR' | 'RENDERER' | 'VERSION' | 'SHADING_LANGUAGE_VERSION'],
  ): string;
  getParameter(name: typeof GL.COLOR_WRITEMASK): boolean[];
  getParameter(name: typeof GL.DEPTH_WRITEMASK): boolean;
  getParameter(name: number): number;
  getShaderParameter(
    shader: number,
    name: (typeof GL)['COMPILE_STATUS' | 'DELETE_STATUS'],
  ): boolean;
  getShaderParameter(shader: number, name: number): number;
  getProgramParameter(
    program: number,
    name: (typeof GL)['LINK_STATUS' | 'VALIDATE_STATUS' | 'DELETE_STATUS'],
  ): boolean;
  getProgramParameter(program: number, name: number): number;
  getBufferParameter(target: number, name: typeof GL.BUFFER_MAPPED): boolean;
  getBufferParameter(target: number, name: number): number;
  getQueryParameter(query: number, name: typeof GL.QUERY_RESULT_AVAILABLE): boolean;
  getQueryParameter(query: number, name: number): number;
  getRenderbufferParameter(target: number, name: number): number;
  getFramebufferAttachmentParameter(target: number, attachment: number, name: number): number;
  getTexParameter(target: number, name: number): number | boolean | number[];
  getSamplerParameter(sampler: number, name: number): number | number[];
  getVertexAttrib(index: number, name: number): number | boolean | number[];
  getVertexAttribOffset(index: number, name: number): number;
  getVertexAttribPointerv(index: number, name: number): number;
  getInternalformativ(target: number, internalFormat: number, name: number): number[];
  getSynciv(sync: number, name: number): number;

  // Debugging
  /** Takes the driver's messages from its log, which fills once `DEBUG_OUTPUT` is enabled. */
  getDebugMessageLog(): {
    source: number;
    type: number;
    id: number;
    severity: number;
    message: string;
  }[];
  debugMessageInsert(
    source: number,
    type: number,
    id: number,
    severity: number,
    message: string,
  ): void;
  pushDebugGroup(source: number, id: number, message: string): void;
  objectLabel(identifier: number, name: number, label: string): void;
  getObjectLabel(identifier: number, name: number): string;
  insertEventMarker(marker: string): void;
  pushGroupMarker(marker: string): void;
}
