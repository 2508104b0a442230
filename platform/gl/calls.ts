// `npm run gl-types` writes this file from platform/gl/signatures.ts. Do not edit it.

/** The calls of `gl` whose parameters are as in C, but for the lengths of arrays. */
export interface GlCalls {
  activeTexture(texture: number): void;
  attachShader(program: number, shader: number): void;
  beginConditionalRender(query: number, mode: number): void;
  beginQuery(target: number, query: number): void;
  beginTransformFeedback(primitiveMode: number): void;
  bindAttribLocation(program: number, index: number, name: string): void;
  bindBuffer(target: number, buffer: number | null): void;
  bindBufferBase(target: number, index: number, buffer: number | null): void;
  bindBufferRange(
    target: number,
    index: number,
    buffer: number | null,
    offset: number,
    size: number,
  ): void;
  bindFragDataLocation(program: number, color: number, name: string): void;
  bindFragDataLocationIndexed(
    program: number,
    colorNumber: number,
    index: number,
    name: string,
  ): void;
  bindFramebuffer(target: number, framebuffer: number | null): void;
  bindRenderbuffer(target: number, renderbuffer: number | null): void;
  bindSampler(unit: number, sampler: number | null): void;
  bindTexture(target: number, texture: number | null): void;
  bindTransformFeedback(target: number, feedback: number | null): void;
  bindVertexArray(array: number | null): void;
  blendColor(red: number, green: number, blue: number, alpha: number): void;
  blendEquation(mode: number): void;
  blendEquationSeparate(modeRgb: number, modeAlpha: number): void;
  blendFunc(source: number, destination: number): void;
  blendFuncSeparate(
    sourceRgb: number,
    destinationRgb: number,
    sourceAlpha: number,
    destinationAlpha: number,
  ): void;
  blitFramebuffer(
    srcX0: number,
    srcY0: number,
    srcX1: number,
    srcY1: number,
    dstX0: number,
    dstY0: number,
    dstX1: number,
    dstY1: number,
    mask: number,
    filter: number,
  ): void;
  checkFramebufferStatus(target: number): number;
  clampColor(target: number, clamp: number): void;
  clear(mask: number): void;
  clearBufferfi(buffer: number, drawBuffer: number, depth: number, stencil: number): void;
  clearBufferfv(buffer: number, drawBuffer: number, values: ArrayLike<number>): void;
  clearBufferiv(buffer: number, drawBuffer: number, values: ArrayLike<number>): void;
  clearBufferuiv(buffer: number, drawBuffer: number, values: ArrayLike<number>): void;
  clearColor(red: number, green: number, blue: number, alpha: number): void;
  clearDepth(depth: number): void;
  clearDepthf(depth: number): void;
  clearStencil(value: number): void;
  clientWaitSync(sync: number, flags: number, timeout: number | bigint): number;
  colorMask(
    red: boolean | 0 | 1,
    green: boolean | 0 | 1,
    blue: boolean | 0 | 1,
    alpha: boolean | 0 | 1,
  ): void;
  colorMaski(
    index: number,
    r: boolean | 0 | 1,
    g: boolean | 0 | 1,
    b: boolean | 0 | 1,
    a: boolean | 0 | 1,
  ): void;
  compileShader(shader: number): void;
  copyBufferSubData(
    readTarget: number,
    writeTarget: number,
    readOffset: number,
    writeOffset: number,
    size: number,
  ): void;
  copyTexImage1D(
    target: number,
    level: number,
    internalFormat: number,
    x: number,
    y: number,
    width: number,
    border: number,
  ): void;
  copyTexImage2D(
    target: number,
    level: number,
    internalFormat: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ): void;
  copyTexSubImage1D(
    target: number,
    level: number,
    xOffset: number,
    x: number,
    y: number,
    width: number,
  ): void;
  copyTexSubImage2D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  copyTexSubImage3D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    zOffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  createProgram(): number;
  createShader(type: number): number;
  cullFace(mode: number): void;
  debugMessageControl(
    source: number,
    type: number,
    severity: number,
    ids: ArrayLike<number>,
    enabled: boolean | 0 | 1,
  ): void;
  deleteProgram(program: number | null): void;
  deleteShader(shader: number | null): void;
  deleteSync(sync: number | null): void;
  depthFunc(func: number): void;
  depthMask(flag: boolean | 0 | 1): void;
  depthRange(near: number, far: number): void;
  depthRangef(near: number, far: number): void;
  detachShader(program: number, shader: number): void;
  disable(capability: number): void;
  disableVertexAttribArray(index: number): void;
  disablei(target: number, index: number): void;
  discardFramebuffer(target: number, attachments: ArrayLike<number>): void;
  drawArrays(mode: number, first: number, count: number): void;
  drawArraysInstanced(mode: number, first: number, count: number, instanceCount: number): void;
  drawBuffer(buffer: number): void;
  drawBuffers(buffers: ArrayLike<number>): void;
  drawElements(mode: number, count: number, type: number, offset: number): void;
  drawElementsBaseVertex(
    mode: number,
    count: number,
    type: number,
    offset: number,
    baseVertex: number,
  ): void;
  drawElementsInstanced(
    mode: number,
    count: number,
    type: number,
    offset: number,
    instanceCount: number,
  ): void;
  drawElementsInstancedBaseVertex(
    mode: number,
    count: number,
    type: number,
    offset: number,
    instanceCount: number,
    baseVertex: number,
  ): void;
  drawRangeElements(
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    offset: number,
  ): void;
  drawRangeElementsBaseVertex(
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    offset: number,
    baseVertex: number,
  ): void;
  enable(capability: number): void;
  enableVertexAttribArray(index: number): void;
  enablei(target: number, index: number): void;
  endConditionalRender(): void;
  endQuery(target: number): void;
  endTransformFeedback(): void;
  fenceSync(condition: number, flags: number): number;
  finish(): void;
  flush(): void;
  flushMappedBufferRange(target: number, offset: number, length: number): void;
  framebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: number | null,
  ): void;
  framebufferTexture(
    target: number,
    attachment: number,
    texture: number | null,
    level: number,
  ): void;
  framebufferTexture1D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number | null,
    level: number,
  ): void;
  framebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number | null,
    level: number,
  ): void;
  framebufferTexture3D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: number | null,
    level: number,
    zOffset: number,
  ): void;
  framebufferTextureLayer(
    target: number,
    attachment: number,
    texture: number | null,
    level: number,
    layer: number,
  ): void;
  frontFace(mode: number): void;
  generateMipmap(target: number): void;
  getActiveUniformBlockiv(
    program: number,
    uniformBlockIndex: number,
    pname: number,
    out: Int32Array,
  ): void;
  getAttribLocation(program: number, name: string): number;
  getBooleani_v(target: number, index: number, out: Uint8Array): void;
  getBooleanv(pname: number, out: Uint8Array): void;
  getBufferParameteri64v(target: number, pname: number, out: BigInt64Array): void;
  getBufferParameteriv(target: number, pname: number, out: Int32Array): void;
  getCompressedTexImage(
    target: number,
    level: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  getDoublev(pname: number, out: Float64Array): void;
  getError(): number;
  getFloatv(pname: number, out: Float32Array): void;
  getFragDataIndex(program: number, name: string): number;
  getFragDataLocation(program: number, name: string): number;
  getFramebufferAttachmentParameteriv(
    target: number,
    attachment: number,
    pname: number,
    out: Int32Array,
  ): void;
  getGraphicsResetStatus(): number;
  getInteger64i_v(target: number, index: number, out: BigInt64Array): void;
  getInteger64v(pname: number, out: BigInt64Array): void;
  getIntegeri_v(target: number, index: number, out: Int32Array): void;
  getIntegerv(pname: number, out: Int32Array): void;
  getMultisamplefv(pname: number, index: number, out: Float32Array): void;
  getProgramiv(program: number, pname: number, out: Int32Array): void;
  getQueryObjecti64v(query: number, pname: number, out: BigInt64Array): void;
  getQueryObjectiv(query: number, pname: number, out: Int32Array): void;
  getQueryObjectui64v(query: number, pname: number, out: BigUint64Array): void;
  getQueryObjectuiv(query: number, pname: number, out: Uint32Array): void;
  getQueryiv(target: number, pname: number, out: Int32Array): void;
  getRenderbufferParameteriv(target: number, pname: number, out: Int32Array): void;
  getSamplerParameterIiv(sampler: number, pname: number, out: Int32Array): void;
  getSamplerParameterIuiv(sampler: number, pname: number, out: Uint32Array): void;
  getSamplerParameterfv(sampler: number, pname: number, out: Float32Array): void;
  getSamplerParameteriv(sampler: number, pname: number, out: Int32Array): void;
  getShaderiv(shader: number, pname: number, out: Int32Array): void;
  getString(name: number): string;
  getStringi(name: number, index: number): string;
  getTexImage(
    target: number,
    level: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  getTexLevelParameterfv(target: number, level: number, pname: number, out: Float32Array): void;
  getTexLevelParameteriv(target: number, level: number, pname: number, out: Int32Array): void;
  getTexParameterIiv(target: number, pname: number, out: Int32Array): void;
  getTexParameterIuiv(target: number, pname: number, out: Uint32Array): void;
  getTexParameterfv(target: number, pname: number, out: Float32Array): void;
  getTexParameteriv(target: number, pname: number, out: Int32Array): void;
  getUniformBlockIndex(program: number, uniformBlockName: string): number;
  getUniformLocation(program: number, name: string): number;
  getUniformfv(program: number, location: number, out: Float32Array): void;
  getUniformiv(program: number, location: number, out: Int32Array): void;
  getUniformuiv(program: number, location: number, out: Uint32Array): void;
  getVertexAttribIiv(index: number, pname: number, out: Int32Array): void;
  getVertexAttribIuiv(index: number, pname: number, out: Uint32Array): void;
  getVertexAttribdv(index: number, pname: number, out: Float64Array): void;
  getVertexAttribfv(index: number, pname: number, out: Float32Array): void;
  getVertexAttribiv(index: number, pname: number, out: Int32Array): void;
  hint(target: number, mode: number): void;
  isBuffer(buffer: number | null): boolean;
  isEnabled(capability: number): boolean;
  isEnabledi(target: number, index: number): boolean;
  isFramebuffer(framebuffer: number | null): boolean;
  isProgram(program: number | null): boolean;
  isQuery(query: number | null): boolean;
  isRenderbuffer(renderbuffer: number | null): boolean;
  isSampler(sampler: number | null): boolean;
  isShader(shader: number | null): boolean;
  isSync(sync: number | null): boolean;
  isTexture(texture: number | null): boolean;
  isTransformFeedback(feedback: number | null): boolean;
  isVertexArray(array: number | null): boolean;
  lineWidth(width: number): void;
  linkProgram(program: number): void;
  logicOp(opcode: number): void;
  pauseTransformFeedback(): void;
  pixelStoref(pname: number, param: number): void;
  pixelStorei(pname: number, param: number): void;
  pointParameterf(pname: number, param: number): void;
  pointParameterfv(pname: number, values: ArrayLike<number>): void;
  pointParameteri(pname: number, param: number): void;
  pointParameteriv(pname: number, values: ArrayLike<number>): void;
  pointSize(size: number): void;
  polygonMode(face: number, mode: number): void;
  polygonOffset(factor: number, units: number): void;
  popDebugGroup(): void;
  popGroupMarker(): void;
  primitiveRestartIndex(index: number): void;
  provokingVertex(mode: number): void;
  queryCounter(query: number, target: number): void;
  readBuffer(buffer: number): void;
  readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  releaseShaderCompiler(): void;
  renderbufferStorage(target: number, internalFormat: number, width: number, height: number): void;
  renderbufferStorageMultisample(
    target: number,
    samples: number,
    internalFormat: number,
    width: number,
    height: number,
  ): void;
  resumeTransformFeedback(): void;
  sampleCoverage(value: number, invert: boolean | 0 | 1): void;
  sampleMaski(maskNumber: number, mask: number): void;
  samplerParameterIiv(sampler: number, pname: number, values: ArrayLike<number>): void;
  samplerParameterIuiv(sampler: number, pname: number, values: ArrayLike<number>): void;
  samplerParameterf(sampler: number, pname: number, param: number): void;
  samplerParameterfv(sampler: number, pname: number, values: ArrayLike<number>): void;
  samplerParameteri(sampler: number, pname: number, param: number): void;
  samplerParameteriv(sampler: number, pname: number, values: ArrayLike<number>): void;
  scissor(x: number, y: number, width: number, height: number): void;
  stencilFunc(func: number, ref: number, mask: number): void;
  stencilFuncSeparate(face: number, func: number, ref: number, mask: number): void;
  stencilMask(mask: number): void;
  stencilMaskSeparate(face: number, mask: number): void;
  stencilOp(fail: number, depthFail: number, pass: number): void;
  stencilOpSeparate(face: number, fail: number, depthFail: number, pass: number): void;
  texBuffer(target: number, internalFormat: number, buffer: number | null): void;
  texImage1D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  texImage2DMultisample(
    target: number,
    samples: number,
    internalFormat: number,
    width: number,
    height: number,
    fixedSampleLocations: boolean | 0 | 1,
  ): void;
  texImage3D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  texImage3DMultisample(
    target: number,
    samples: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
    fixedSampleLocations: boolean | 0 | 1,
  ): void;
  texParameterIiv(target: number, pname: number, values: ArrayLike<number>): void;
  texParameterIuiv(target: number, pname: number, values: ArrayLike<number>): void;
  texParameterf(target: number, pname: number, param: number): void;
  texParameterfv(target: number, pname: number, values: ArrayLike<number>): void;
  texParameteri(target: number, pname: number, param: number): void;
  texParameteriv(target: number, pname: number, values: ArrayLike<number>): void;
  texStorage2D(
    target: number,
    levels: number,
    internalFormat: number,
    width: number,
    height: number,
  ): void;
  texStorage3D(
    target: number,
    levels: number,
    internalFormat: number,
    width: number,
    height: number,
    depth: number,
  ): void;
  texSubImage1D(
    target: number,
    level: number,
    xOffset: number,
    width: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  texSubImage2D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  texSubImage3D(
    target: number,
    level: number,
    xOffset: number,
    yOffset: number,
    zOffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: ArrayBufferView | ArrayBuffer | number | null,
  ): void;
  uniform1f(location: number, v0: number): void;
  uniform1fv(location: number, values: ArrayLike<number>): void;
  uniform1i(location: number, v0: number): void;
  uniform1iv(location: number, values: ArrayLike<number>): void;
  uniform1ui(location: number, v0: number): void;
  uniform1uiv(location: number, values: ArrayLike<number>): void;
  uniform2f(location: number, v0: number, v1: number): void;
  uniform2fv(location: number, values: ArrayLike<number>): void;
  uniform2i(location: number, v0: number, v1: number): void;
  uniform2iv(location: number, values: ArrayLike<number>): void;
  uniform2ui(location: number, v0: number, v1: number): void;
  uniform2uiv(location: number, values: ArrayLike<number>): void;
  uniform3f(location: number, v0: number, v1: number, v2: number): void;
  uniform3fv(location: number, values: ArrayLike<number>): void;
  uniform3i(location: number, v0: number, v1: number, v2: number): void;
  uniform3iv(location: number, values: ArrayLike<number>): void;
  uniform3ui(location: number, v0: number, v1: number, v2: number): void;
  uniform3uiv(location: number, values: ArrayLike<number>): void;
  uniform4f(location: number, v0: number, v1: number, v2: number, v3: number): void;
  uniform4fv(location: number, values: ArrayLike<number>): void;
  uniform4i(location: number, v0: number, v1: number, v2: number, v3: number): void;
  uniform4iv(location: number, values: ArrayLike<number>): void;
  uniform4ui(location: number, v0: number, v1: number, v2: number, v3: number): void;
  uniform4uiv(location: number, values: ArrayLike<number>): void;
  uniformBlockBinding(
    program: number,
    uniformBlockIndex: number,
    uniformBlockBinding: number,
  ): void;
  uniformMatrix2fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix2x3fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix2x4fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix3fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix3x2fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix3x4fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix4fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix4x2fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  uniformMatrix4x3fv(location: number, transpose: boolean | 0 | 1, values: ArrayLike<number>): void;
  unmapBuffer(target: number): boolean;
  useProgram(program: number | null): void;
  validateProgram(program: number): void;
  vertexAttrib1d(index: number, x: number): void;
  vertexAttrib1dv(index: number, values: ArrayLike<number>): void;
  vertexAttrib1f(index: number, x: number): void;
  vertexAttrib1fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib1s(index: number, x: number): void;
  vertexAttrib1sv(index: number, values: ArrayLike<number>): void;
  vertexAttrib2d(index: number, x: number, y: number): void;
  vertexAttrib2dv(index: number, values: ArrayLike<number>): void;
  vertexAttrib2f(index: number, x: number, y: number): void;
  vertexAttrib2fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib2s(index: number, x: number, y: number): void;
  vertexAttrib2sv(index: number, values: ArrayLike<number>): void;
  vertexAttrib3d(index: number, x: number, y: number, z: number): void;
  vertexAttrib3dv(index: number, values: ArrayLike<number>): void;
  vertexAttrib3f(index: number, x: number, y: number, z: number): void;
  vertexAttrib3fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib3s(index: number, x: number, y: number, z: number): void;
  vertexAttrib3sv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Nbv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Niv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Nsv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Nub(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttrib4Nubv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Nuiv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4Nusv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4bv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4d(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttrib4dv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4f(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttrib4fv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4iv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4s(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttrib4sv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4ubv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4uiv(index: number, values: ArrayLike<number>): void;
  vertexAttrib4usv(index: number, values: ArrayLike<number>): void;
  vertexAttribDivisor(index: number, divisor: number): void;
  vertexAttribI1i(index: number, x: number): void;
  vertexAttribI1iv(index: number, values: ArrayLike<number>): void;
  vertexAttribI1ui(index: number, x: number): void;
  vertexAttribI1uiv(index: number, values: ArrayLike<number>): void;
  vertexAttribI2i(index: number, x: number, y: number): void;
  vertexAttribI2iv(index: number, values: ArrayLike<number>): void;
  vertexAttribI2ui(index: number, x: number, y: number): void;
  vertexAttribI2uiv(index: number, values: ArrayLike<number>): void;
  vertexAttribI3i(index: number, x: number, y: number, z: number): void;
  vertexAttribI3iv(index: number, values: ArrayLike<number>): void;
  vertexAttribI3ui(index: number, x: number, y: number, z: number): void;
  vertexAttribI3uiv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4bv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4i(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4iv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4sv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4ubv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4ui(index: number, x: number, y: number, z: number, w: number): void;
  vertexAttribI4uiv(index: number, values: ArrayLike<number>): void;
  vertexAttribI4usv(index: number, values: ArrayLike<number>): void;
  vertexAttribIPointer(
    index: number,
    size: number,
    type: number,
    stride: number,
    offset: number,
  ): void;
  vertexAttribP1ui(index: number, type: number, normalized: boolean | 0 | 1, value: number): void;
  vertexAttribP1uiv(
    index: number,
    type: number,
    normalized: boolean | 0 | 1,
    values: ArrayLike<number>,
  ): void;
  vertexAttribP2ui(index: number, type: number, normalized: boolean | 0 | 1, value: number): void;
  vertexAttribP2uiv(
    index: number,
    type: number,
    normalized: boolean | 0 | 1,
    values: ArrayLike<number>,
  ): void;
  vertexAttribP3ui(index: number, type: number, normalized: boolean | 0 | 1, value: number): void;
  vertexAttribP3uiv(
    index: number,
    type: number,
    normalized: boolean | 0 | 1,
    values: ArrayLike<number>,
  ): void;
  vertexAttribP4ui(index: number, type: number, normalized: boolean | 0 | 1, value: number): void;
  vertexAttribP4uiv(
    index: number,
    type: number,
    normalized: boolean | 0 | 1,
    values: ArrayLike<number>,
  ): void;
  vertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean | 0 | 1,
    stride: number,
    offset: number,
  ): void;
  viewport(x: number, y: number, width: number, height: number): void;
  waitSync(sync: number, flags: number, timeout: number | bigint): void;
}
