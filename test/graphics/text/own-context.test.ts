import { createRequire } from 'node:module';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findAddon } from '../../../platform/addons-location';
import { adoptContext } from '../../../platform/gl/own-context';
import {
  attachTextRenderer,
  Font,
  GameWindow,
  GL,
  Image,
  renderToImage,
  TextBlock,
} from '../../../src';
import { createGlTextRenderer } from '../../../src/graphics/text/current-text-target';
import { failure, flatten, largestDifference, litBounds } from '../../support/drawing';

const SIDE = 64;
const AREA = { x: 0, y: 0, width: SIDE, height: SIDE };
const label = (options = {}) =>
  new TextBlock({ x: 4, y: 4, color: 'orange', ...options }).write('AVfj');
const pictureOf = (block) => flatten(renderToImage(block, { area: AREA }), [0, 0, 0]);

function open() {
  const gl = createRequire(import.meta.url)(`${findAddon('gles')}/index.js`)(SIDE, SIDE);
  gl.clearColor(0, 0, 0, 1);
  gl.clear(GL.COLOR_BUFFER_BIT);
  const text = attachTextRenderer(gl);
  onTestFinished(() => text.dispose());
  return { gl, text };
}

function read(gl) {
  const [rows, image] = [new Image(SIDE, SIDE), new Image(SIDE, SIDE)];
  gl.readPixels(0, 0, SIDE, SIDE, GL.RGBA, GL.UNSIGNED_BYTE, rows.data);
  for (let y = 0; y < SIDE; y++) {
    image.blit(rows, 0, SIDE - 1 - y, { source: { ...AREA, y, height: 1 } });
  }
  return image;
}

/** Sets up a draw that fills the viewport with a green texture, with no vertex array object. */
function prepareFill(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [GL.VERTEX_SHADER, 'attribute vec2 at; void main() { gl_Position = vec4(at, 0., 1.); }'],
    [
      GL.FRAGMENT_SHADER,
      'uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(.5)); }',
    ],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindTexture(GL.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(
    GL.TEXTURE_2D,
    0,
    GL.RGBA,
    1,
    1,
    0,
    GL.RGBA,
    GL.UNSIGNED_BYTE,
    Uint8Array.of(0, 255, 0, 255),
  );
  gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(GL.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), GL.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, GL.FLOAT, false, 0, 0);
}

describe("text on a context of the user's own", () => {
  test('looks as the software renderer has it, whatever the state, which stays', async () => {
    const { gl, text } = open();
    prepareFill(gl);
    const hiding = [GL.CULL_FACE, GL.DEPTH_TEST, GL.STENCIL_TEST];
    for (const capability of hiding) gl.enable(capability);
    gl.cullFace(GL.FRONT_AND_BACK);
    gl.depthFunc(GL.NEVER);
    gl.stencilFunc(GL.NEVER, 0, 255);
    gl.colorMask(false, true, false, true);
    gl.blendEquation(GL.FUNC_SUBTRACT);
    gl.blendFunc(GL.DST_ALPHA, GL.ONE);
    gl.pixelStorei(GL.UNPACK_ALIGNMENT, 8);
    gl.activeTexture(GL.TEXTURE9);
    const { driver } = adoptContext(gl);
    const state = () =>
      [
        ...hiding,
        GL.BLEND,
        GL.DITHER,
        GL.COLOR_WRITEMASK,
        GL.BLEND_EQUATION_RGB,
        GL.BLEND_SRC_RGB,
        GL.BLEND_DST_ALPHA,
        GL.UNPACK_ALIGNMENT,
        GL.ACTIVE_TEXTURE,
        GL.ARRAY_BUFFER_BINDING,
        GL.FRAMEBUFFER_BINDING,
        GL.VIEWPORT,
      ].map((name) => {
        const answer = new Int32Array(4);
        driver.calls.getIntegerv(name, answer);
        return [...answer];
      });
    const before = state();

    await text.preload('AV');
    text.draw(label());
    expect(largestDifference(read(gl), pictureOf(label()))).toBeLessThanOrEqual(1);
    text.dispose();
    expect(state()).toEqual(before);

    for (const capability of hiding) gl.disable(capability);
    gl.drawArrays(GL.TRIANGLES, 0, 3);
    expect([...read(gl).data.slice(-4)]).toEqual([0, 255, 0, 255]);
    expect(gl.getError()).toBe(GL.NO_ERROR);
  });

  test('follows the viewport and the scissor box', () => {
    const { gl, text } = open();
    gl.viewport(10, 0, 50, 44);
    gl.enable(GL.SCISSOR_TEST);
    gl.scissor(0, 0, 30, SIDE);
    text.draw(label());
    const source = { ...AREA, width: 20 };
    const expected = new Image(SIDE, SIDE)
      .fillColor('black')
      .blit(pictureOf(label()), 10, 20, { source });
    expect(largestDifference(read(gl), expected)).toBeLessThanOrEqual(1);
  });

  test('draws distance fields, and each renderer in its own context', () => {
    const [first, second] = [open(), open()];
    first.text.draw(label({ font: Font.default({ distanceField: true }) }));
    expect(litBounds(read(second.gl))).toBeUndefined();
    expect(litBounds(read(first.gl))).toBeDefined();
  });

  // The lts calls themselves load their GL code with require(), so the sample's test covers them.
  test('is the context of the lts renderers that are made until it is disposed', () => {
    const { gl, text } = open();
    const renderer = createGlTextRenderer('alpha8');
    text.dispose();
    expect(() => createGlTextRenderer('alpha8')).toThrow(failure('invalid-state', /attachText/));
    renderer.draw(label());
    renderer.dispose();
    expect(largestDifference(read(gl), pictureOf(label()))).toBeLessThanOrEqual(1);
  });

  test('refuses what is no live context, and a window beside it', () => {
    for (const wrong of [null, {}, 7]) {
      expect(() => attachTextRenderer(wrong)).toThrow(failure('invalid-argument', /@kmamal\/gl/));
    }
    const { gl, text } = open();
    text.draw(label());
    gl.getExtension('STACKGL_destroy_context').destroy();
    expect(() => text.draw(label())).toThrow(failure('disposed', /destroyed/));
    using window = new GameWindow({ renderer: 'gl', width: SIDE, height: SIDE });
    expect(() => text.draw(label())).toThrow(failure('invalid-state', /GameWindow is open/));
    expect(() => attachTextRenderer(window.gl)).toThrow(failure('invalid-state', /g.textBlock/));
  });
});
