// What a draw call costs through the driver alone, through `gl` and through WebGL, and a switch to Graphics.
import { GameWindow, GL, type RawGl } from 'inkframe';
import { median, report } from './statistics';

const CALLS = 1000;
const ROUNDS = 200;
/** How much more a draw through WebGL may cost, in microseconds. */
const MAX_EXTRA = 1;

/** Readies an indexed triangle with no area, so that little but the call itself is measured. */
function prepare(gl: RawGl): void {
  const program = gl.createProgram();
  for (const [type, source] of [
    [GL.VERTEX_SHADER, 'attribute vec4 at; void main() { gl_Position = at; }'],
    [GL.FRAGMENT_SHADER, 'void main() { gl_FragColor = vec4(1.0); }'],
  ] as const) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(GL.ARRAY_BUFFER, new Float32Array(12), GL.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 4, GL.FLOAT, false, 0, 0);
  gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, Uint16Array.of(0, 1, 2), GL.STATIC_DRAW);
}

// Mesa then takes every call and draws nothing.
process.env.GALLIUM_NOOP ??= '1';

for (const renderer of ['gl', 'gles'] as const) {
  const window = new GameWindow({ renderer, width: 64, height: 64 });
  const { gl, gpu } = window;
  const standard = renderer === 'gl' ? window.getContext('webgl2') : window.getContext('webgl');
  prepare(gl);
  prepare(standard as unknown as RawGl);
  const { TRIANGLES, UNSIGNED_SHORT } = GL;
  const { drawElements } = gpu.driver.calls;
  // In this order, the driver's own call finds the state that `gl` has set.
  const cases: Record<string, () => void> = {
    'a draw through gl': () => gl.drawElements(TRIANGLES, 3, UNSIGNED_SHORT, 0),
    'a draw by the driver alone': () => drawElements(TRIANGLES, 3, UNSIGNED_SHORT, 0),
    'a switch to Graphics and back': () => (gpu.gl, gl.depthMask(true)),
    'a draw through WebGL': () => standard.drawElements(TRIANGLES, 3, UNSIGNED_SHORT, 0),
  };
  const times = new Map(Object.keys(cases).map((name) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, call] of Object.entries(cases)) {
      call();
      const start = performance.now();
      for (let i = 0; i < CALLS; i++) call();
      times.get(name)?.push(((performance.now() - start) * 1000) / CALLS);
    }
  }
  if (gl.getError() || standard.getError()) throw new Error('A call has set a GL error.');
  const limit = median(times.get('a draw through gl') ?? []) + MAX_EXTRA;
  for (const [name, list] of times) {
    const time = median(list);
    report(`${renderer}: ${name}: ${time.toFixed(2)} µs`, !name.endsWith('WebGL') || time < limit);
  }
  window.dispose();
}
