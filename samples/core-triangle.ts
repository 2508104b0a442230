// The first triangle of an OpenGL 3.3 tutorial, call for call. Drag to turn it, and hold W for wireframe.
import { GameWindow, GL } from 'inkframe';

const window = new GameWindow({ title: 'OpenGL 3.3', width: 640, height: 360, renderer: 'gl' });
const { gl, input, keyboard } = window;
for (const name of [GL.VENDOR, GL.VERSION, GL.SHADING_LANGUAGE_VERSION])
  console.log(gl.getString(name));

const arrays = gl.genVertexArrays(1);
gl.bindVertexArray(arrays[0]);
const buffers = gl.genBuffers(1);
gl.bindBuffer(GL.ARRAY_BUFFER, buffers[0]);
gl.bufferData(
  GL.ARRAY_BUFFER,
  Float32Array.of(-0.5, -0.7, 0, 0.5, -0.7, 0, 0, 0.8, 0),
  GL.STATIC_DRAW,
);

function compile(type: number, source: string): number {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  const status = new Int32Array(1);
  gl.getShaderiv(shader, GL.COMPILE_STATUS, status);
  if (status[0] === GL.FALSE) throw new Error(gl.getShaderInfoLog(shader));
  return shader;
}

const shaders = [
  compile(
    GL.VERTEX_SHADER,
    `#version 330 core
    layout(location = 0) in vec3 position;
    uniform float angle;
    void main() { gl_Position = vec4(position.x * cos(angle), position.y, 0, 1 + position.x * sin(angle)); }`,
  ),
  compile(
    GL.FRAGMENT_SHADER,
    `#version 330 core
    out vec3 color;
    void main() { color = vec3(1, 0.75, 0.2); }`,
  ),
];
const program = gl.createProgram();
for (const shader of shaders) gl.attachShader(program, shader);
gl.linkProgram(program);
if (!gl.getProgramParameter(program, GL.LINK_STATUS))
  throw new Error(gl.getProgramInfoLog(program));
const angleLocation = gl.getUniformLocation(program, 'angle');

function cleanUp(): void {
  for (const shader of shaders) {
    gl.detachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.deleteProgram(program);
  gl.deleteBuffers(buffers);
  gl.deleteVertexArrays(arrays);
  window.dispose();
}

let angle = 0;
void window.run(() => {
  if (keyboard.wasPressed('escape')) return cleanUp();
  if (input.mouse.isDown('left')) angle += input.mouse.dx / 100;
  gl.polygonMode(GL.FRONT_AND_BACK, keyboard.isDown('w') ? GL.LINE : GL.FILL);
  gl.clearColor(0.07, 0.14, 0.25, 1);
  gl.clear(GL.COLOR_BUFFER_BIT);
  gl.useProgram(program);
  gl.uniform1f(angleLocation, angle);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 3, GL.FLOAT, GL.FALSE, 0, 0);
  gl.drawArrays(GL.TRIANGLES, 0, 3);
  gl.disableVertexAttribArray(0);
});
