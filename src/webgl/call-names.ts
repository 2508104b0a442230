import type { CallName } from '../../platform/gl/signatures';

/** The calls of WebGL 1 that are derived from the table of signatures. The others have own shapes. */
// prettier-ignore
export const WEBGL_1_CALLS: readonly CallName[] = [
  'activeTexture', 'attachShader', 'bindAttribLocation', 'bindBuffer', 'bindFramebuffer',
  'bindRenderbuffer', 'bindTexture', 'blendColor', 'blendEquation', 'blendEquationSeparate',
  'blendFunc', 'blendFuncSeparate', 'checkFramebufferStatus', 'clear', 'clearColor', 'clearDepth',
  'clearStencil', 'colorMask', 'compileShader', 'copyTexImage2D', 'copyTexSubImage2D',
  'createProgram', 'createShader', 'cullFace', 'depthFunc', 'depthMask', 'depthRange',
  'detachShader', 'disable', 'disableVertexAttribArray', 'drawArrays', 'drawElements', 'enable',
  'enableVertexAttribArray', 'finish', 'flush', 'framebufferRenderbuffer', 'framebufferTexture2D',
  'frontFace', 'generateMipmap', 'getAttribLocation', 'getError', 'hint', 'isEnabled', 'lineWidth',
  'linkProgram', 'pixelStorei', 'polygonOffset', 'renderbufferStorage', 'sampleCoverage', 'scissor',
  'stencilFunc', 'stencilFuncSeparate', 'stencilMask', 'stencilMaskSeparate', 'stencilOp',
  'stencilOpSeparate', 'texParameterf', 'texParameteri', 'uniform1f', 'uniform1fv', 'uniform1i',
  'uniform1iv', 'uniform2f', 'uniform2fv', 'uniform2i', 'uniform2iv', 'uniform3f', 'uniform3fv',
  'uniform3i', 'uniform3iv', 'uniform4f', 'uniform4fv', 'uniform4i', 'uniform4iv',
  'uniformMatrix2fv', 'uniformMatrix3fv', 'uniformMatrix4fv', 'useProgram', 'validateProgram',
  'vertexAttrib1f', 'vertexAttrib1fv', 'vertexAttrib2f', 'vertexAttrib2fv', 'vertexAttrib3f',
  'vertexAttrib3fv', 'vertexAttrib4f', 'vertexAttrib4fv', 'vertexAttribPointer', 'viewport',
];

/** Those that WebGL 2 adds. */
// prettier-ignore
export const WEBGL_2_CALLS: readonly CallName[] = [
  'beginQuery', 'beginTransformFeedback', 'bindBufferBase', 'bindBufferRange', 'bindSampler',
  'bindTransformFeedback', 'bindVertexArray', 'blitFramebuffer', 'clearBufferfi', 'clearBufferfv',
  'clearBufferiv', 'clearBufferuiv', 'clientWaitSync', 'copyBufferSubData', 'copyTexSubImage3D',
  'drawArraysInstanced', 'drawBuffers', 'drawElementsInstanced', 'drawRangeElements', 'endQuery',
  'endTransformFeedback', 'fenceSync', 'framebufferTextureLayer', 'getFragDataLocation',
  'getUniformBlockIndex', 'pauseTransformFeedback', 'readBuffer', 'renderbufferStorageMultisample',
  'resumeTransformFeedback', 'samplerParameterf', 'samplerParameteri', 'texStorage2D',
  'texStorage3D', 'uniform1ui', 'uniform1uiv', 'uniform2ui', 'uniform2uiv', 'uniform3ui',
  'uniform3uiv', 'uniform4ui', 'uniform4uiv', 'uniformBlockBinding', 'uniformMatrix2x3fv',
  'uniformMatrix2x4fv', 'uniformMatrix3x2fv', 'uniformMatrix3x4fv', 'uniformMatrix4x2fv',
  'uniformMatrix4x3fv', 'vertexAttribDivisor', 'vertexAttribI4i', 'vertexAttribI4iv',
  'vertexAttribI4ui', 'vertexAttribI4uiv', 'vertexAttribIPointer', 'waitSync',
];

/** The calls with shapes of their own that only WebGL 2 has. */
// prettier-ignore
export const OTHER_WEBGL_2_CALLS: readonly string[] = [
  'compressedTexImage3D', 'compressedTexSubImage3D', 'createQuery', 'createSampler',
  'createTransformFeedback', 'createVertexArray', 'deleteQuery', 'deleteSampler', 'deleteSync',
  'deleteTransformFeedback', 'deleteVertexArray', 'getActiveUniformBlockName',
  'getActiveUniformBlockParameter', 'getActiveUniforms', 'getBufferSubData', 'getIndexedParameter',
  'getInternalformatParameter', 'getQuery', 'getQueryParameter', 'getSamplerParameter',
  'getSyncParameter', 'getTransformFeedbackVarying', 'getUniformIndices', 'invalidateFramebuffer',
  'invalidateSubFramebuffer', 'isQuery', 'isSampler', 'isSync', 'isTransformFeedback',
  'isVertexArray', 'texImage3D', 'texSubImage3D', 'transformFeedbackVaryings',
];
