// A triangle from a vertex buffer, an index buffer and a shader, in a window with no Application.
import { GameWindow } from 'inkframe';

const window = new GameWindow({
  title: 'Triangle',
  width: 640,
  height: 360,
  clearColor: '#12141f',
});
const g = window.graphics;

// prettier-ignore
const vertices = g.createVertexBuffer(
  [{ name: 'position', size: 2 }, { name: 'color', size: 3, type: 'unorm8' }],
  [
    0, 1, 1, 0.2, 0.35,
    -0.866, -0.5, 0.1, 0.95, 0.55,
    0.866, -0.5, 0.2, 0.4, 1,
  ],
);
const triangle = g.createVertexArray({ vertices, indices: g.createIndexBuffer([0, 1, 2]) });

const shader = g.createShader({
  vertex: `
    attribute vec2 position;
    attribute vec3 color;
    uniform float angle;
    uniform float aspect;
    varying vec3 shade;

    void main() {
      mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
      gl_Position = vec4(turn * position * 0.8 / vec2(aspect, 1.0), 0.0, 1.0);
      shade = color;
    }`,
  fragment: `
    varying vec3 shade;

    void main() {
      gl_FragColor = vec4(shade, 1.0);
    }`,
});

let time = 0;
void window.run((dt) => {
  time += dt;
  window.render(() => {
    shader.set({ angle: time * 0.4, aspect: g.width / g.height });
    g.mesh(triangle, { shader });
    g.text('Three vertices, one shader', 20, 20, { color: '#9aa3c0' });
  });
});
