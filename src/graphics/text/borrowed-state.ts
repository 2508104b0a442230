import type { Driver } from '../../../platform/gl/driver';
import { GL } from '../../../platform/gl/gl';
import { MAX_TEXTURES } from '../batch/batch-shader';

/** What would hide or alter text. The scissor test is not among them, as it is meant to clip. */
const CAPABILITIES = [
  GL.BLEND,
  GL.CULL_FACE,
  GL.DEPTH_TEST,
  GL.DITHER,
  GL.SAMPLE_ALPHA_TO_COVERAGE,
  GL.SAMPLE_COVERAGE,
  GL.STENCIL_TEST,
];

/**
 * Readies an OpenGL ES context of the user's own for the batch, and returns the function that puts
 * its state back. The user's calls do not pass through Inkframe, so the state has to be asked for.
 * ANGLE answers from its own record, without waiting for the GPU.
 */
export function borrowState({ calls }: Driver): () => void {
  const answer = new Int32Array(4);
  const integer = (name: number): number => (calls.getIntegerv(name, answer), answer[0]);

  const enabled = CAPABILITIES.map((capability) => calls.isEnabled(capability));
  const program = integer(GL.CURRENT_PROGRAM);
  const vertexArray = integer(GL.VERTEX_ARRAY_BINDING);
  const buffer = integer(GL.ARRAY_BUFFER_BINDING);
  const alignment = integer(GL.UNPACK_ALIGNMENT);
  const factors = [GL.BLEND_SRC_RGB, GL.BLEND_DST_RGB, GL.BLEND_SRC_ALPHA, GL.BLEND_DST_ALPHA].map(
    integer,
  );
  const equations = [GL.BLEND_EQUATION_RGB, GL.BLEND_EQUATION_ALPHA].map(integer);
  calls.getIntegerv(GL.COLOR_WRITEMASK, answer);
  const colorMask = Array.from(answer, Boolean);
  const activeUnit = integer(GL.ACTIVE_TEXTURE);
  // This leaves one of the batch's own units active, for uploads.
  const textures = Array.from({ length: MAX_TEXTURES }, (_, unit) => {
    calls.activeTexture(GL.TEXTURE0 + unit);
    return integer(GL.TEXTURE_BINDING_2D);
  });

  for (const capability of CAPABILITIES) calls.disable(capability);
  calls.pixelStorei(GL.UNPACK_ALIGNMENT, 4);
  calls.blendEquation(GL.FUNC_ADD);
  calls.colorMask(true, true, true, true);

  return () => {
    CAPABILITIES.forEach((capability, i) =>
      (enabled[i] ? calls.enable : calls.disable)(capability),
    );
    calls.useProgram(program);
    calls.bindVertexArray(vertexArray);
    calls.bindBuffer(GL.ARRAY_BUFFER, buffer);
    calls.pixelStorei(GL.UNPACK_ALIGNMENT, alignment);
    calls.blendFuncSeparate(...factors);
    calls.blendEquationSeparate(...equations);
    calls.colorMask(...colorMask);
    textures.forEach((texture, unit) => {
      calls.activeTexture(GL.TEXTURE0 + unit);
      calls.bindTexture(GL.TEXTURE_2D, texture);
    });
    calls.activeTexture(activeUnit);
  };
}
