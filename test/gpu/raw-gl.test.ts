import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { GameWindow, GL } from '../../src';
import { BLUE, failure, GREEN, paint, RED, RENDERERS, rgbAt } from '../support/drawing';
import { bindNewFramebuffer, readState, upsetState, useFill } from '../support/raw-gl';

const SUM =
  'precision mediump float; uniform vec4 c[2]; void main() { gl_FragColor = c[0] + c[1]; }';

describe.each(RENDERERS)('raw GL on %s', (renderer) => {
  let window: GameWindow;
  beforeEach(
    () => void (window = new GameWindow({ renderer, width: 63, height: 64, pixelScale: 1 })),
  );
  afterEach(() => window.dispose());

  test('a game that never asks for gl keeps no state for it', () => {
    window.render((g) => g.text('Hi', 0, 0));
    expect(window.gpu.userState).toBeUndefined();
  });

  test('raw draws keep their order among the batch’s', () => {
    const { gl } = window;
    const { program } = useFill(gl, SUM);
    gl.uniform4fv(gl.getUniformLocation(program, 'c'), [0, 0, 0, 1, 0, 1, 0, 0]);
    gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, 6, GL.STATIC_DRAW);
    gl.bufferSubData(GL.ELEMENT_ARRAY_BUFFER, 2, new Uint16Array([1, 2]));
    gl.viewport(20, 0, 43, 64);
    window.render((g) => {
      g.rect(0, 0, 64, 64, { color: 'red' });
      gl.drawElements(GL.TRIANGLES, 3, GL.UNSIGNED_SHORT, 0);
      g.rect(40, 0, 64, 64, { color: 'blue' });
    });
    const image = window.readPixels();
    expect([10, 30, 50].map((x) => rgbAt(image, x, 5))).toEqual([RED, GREEN, BLUE]);
  });

  test.each(['window', 'framebuffer'])('a %s has depth and stencil', (target) => {
    const { gl } = window;
    if (target === 'framebuffer') bindNewFramebuffer(gl, 64);
    const { program, setDepth } = useFill(gl, SUM);
    const fill = (color: number[], z: number) => {
      gl.uniform4fv(gl.getUniformLocation(program, 'c'), [...color, 1]);
      setDepth(z);
      gl.drawArrays(GL.TRIANGLES, 0, 3);
    };
    gl.clear(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT);
    gl.enable(GL.DEPTH_TEST);
    fill([1, 0, 0], 0);
    fill([0, 1, 0], 0.5);
    gl.enable(GL.STENCIL_TEST);
    gl.stencilFunc(GL.EQUAL, 1, 255);
    fill([0, 0, 1], -0.5);
    const pixel = new Uint8Array(4);
    gl.readPixels(5, 5, 1, 1, GL.RGBA, GL.UNSIGNED_BYTE, pixel);
    expect([...pixel]).toEqual([...RED, 255]);
  });

  test('the batch is right under any state, and puts it back', () => {
    const draw = () => {
      window.render((g) => {
        g.sprite(g.createTexture(paint(3, 3, (_, y) => ['red', 'lime', 'blue'][y])), 0, 0);
        g.text('Hi', 10, 10);
      });
      return window.readPixels();
    };
    const expected = draw();
    window.render(() => {});
    bindNewFramebuffer(window.gl, 8);
    window.gl.viewport(1, 2, 3, 4);
    upsetState(window.gl);
    const before = readState(window.gl);
    expect(draw().data).toEqual(expected.data);
    expect(readState(window.gl)).toEqual(before);
  });

  test('refuses calls that would overrun memory', () => {
    const { gl } = window;
    const refuses = (call: () => unknown, message: RegExp) => expect(call).toThrow(message);
    refuses(() => gl.vertexAttribPointer(0, 2, GL.FLOAT, false, 0, 16), /no buffer/);
    refuses(() => gl.drawElements(GL.TRIANGLES, 3, GL.UNSIGNED_SHORT, 16), /no buffer/);
    useFill(gl, SUM);
    refuses(() => gl.drawArrays(GL.TRIANGLES, 1, 3), /vertex 3 is past/);
    gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, new Uint16Array([0, 1, 900]), GL.STATIC_DRAW);
    refuses(() => gl.drawElements(GL.TRIANGLES, 3, GL.UNSIGNED_SHORT, 0), /vertex 900/);
    refuses(() => gl.drawElements(GL.TRIANGLES, 3, GL.UNSIGNED_SHORT, 2), /overrun/);
    refuses(() => gl.bufferSubData(GL.ARRAY_BUFFER, 24, new Uint8Array(1)), /end of the data/);
    gl.enableVertexAttribArray(1);
    refuses(() => gl.drawArrays(GL.TRIANGLES, 0, 3), /attribute 1/);
    gl.bindTexture(GL.TEXTURE_2D, gl.createTexture());
    const short = new Uint8Array(6);
    refuses(
      () => gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGB, 1, 2, 0, GL.RGB, GL.UNSIGNED_BYTE, short),
      /7 bytes/,
    );
    refuses(() => gl.readPixels(0, 0, 2, 2, GL.RGBA, GL.UNSIGNED_BYTE, short), /16 bytes/);
    refuses(() => gl.uniformMatrix4fv(0, false, [1, 2]), /groups of 16/);
    refuses(() => gl.getParameter(0x7777), /parameter/);
    refuses(() => gl.getShaderInfoLog(999), /shader/);
    expect(gl.getError()).toBe(GL.NO_ERROR);
    window.dispose();
    expect(() => gl.clear(GL.COLOR_BUFFER_BIT)).toThrow(failure('disposed', /window/));
  });

  test('run repeats a frame until the window is disposed', async () => {
    let frames = 0;
    await window.run(() => void (++frames === 3 && window.dispose()));
    expect(frames).toBe(3);
  });
});
