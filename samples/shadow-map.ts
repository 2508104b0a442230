// Instancing and shadow mapping in raw OpenGL 3.3. Drag to orbit, and hold W for wireframe.
import {
  Application,
  Camera,
  GL,
  type Graphics,
  OrbitControls,
  type RawGl,
  type Size,
} from 'inkframe';

const SIDE = 11;
const MAP = { width: 1024, height: 1024 };

const VERTEX = `#version 330 core
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 place; // Per instance: x, z and half the width.
uniform mat4 view, lens, sunView, sunLens;
uniform float time;
out vec3 world;
out vec4 fromSun;
flat out vec3 color;

void main() {
  bool isFloor = gl_InstanceID == 0;
  float wave = 0.5 + 0.5 * sin(length(place.xy) * 1.1 - time * 2.0);
  float height = isFloor ? -0.2 : 0.15 + 1.6 * wave * wave;
  world = vec3(place.x + corner.x * place.z, corner.y * height, place.y + corner.z * place.z);
  color = isFloor ? vec3(0.8, 0.78, 0.74) : mix(vec3(0.2, 0.55, 0.9), vec3(1.0, 0.45, 0.3), wave);
  fromSun = sunLens * sunView * vec4(world, 1.0);
  gl_Position = lens * view * vec4(world, 1.0);
}`;

const LIT = `#version 330 core
in vec3 world;
in vec4 fromSun;
flat in vec3 color;
uniform vec3 sun;
uniform sampler2DShadow shadows;
out vec4 result;

void main() {
  vec3 normal = normalize(cross(dFdx(world), dFdy(world)));
  float light = texture(shadows, fromSun.xyz / fromSun.w * 0.5 + 0.5);
  result = vec4(color * (0.35 + 0.8 * light * max(0.0, dot(normal, normalize(sun)))), 1.0);
}`;

function link(gl: RawGl, fragment: string): number {
  const program = gl.createProgram();
  for (const [type, source] of [
    [GL.VERTEX_SHADER, VERTEX],
    [GL.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, GL.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  return program;
}

/** One cube as a strip, and a place for each copy of it: first the floor, and then the columns. */
function storeGeometry(gl: RawGl): void {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [
    i & 1 ? 1 : -1,
    (i >> 1) & 1,
    i & 4 ? 1 : -1,
  ]);
  const places = [0, 0, SIDE / 2 + 1.5];
  for (let i = 0; i < SIDE * SIDE; i++)
    places.push((i % SIDE) - (SIDE - 1) / 2, Math.floor(i / SIDE) - (SIDE - 1) / 2, 0.27);
  [corners, places].forEach((values, index) => {
    gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(GL.ARRAY_BUFFER, new Float32Array(values), GL.STATIC_DRAW);
    gl.enableVertexAttribArray(index);
    gl.vertexAttribPointer(index, 3, GL.FLOAT, false, 0, 0);
    gl.vertexAttribDivisor(index, index);
  });
  gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(
    GL.ELEMENT_ARRAY_BUFFER,
    Uint8Array.of(6, 7, 4, 5, 1, 7, 3, 6, 2, 4, 0, 1, 2, 3),
    GL.STATIC_DRAW,
  );
}

/** A framebuffer with nothing but a depth texture, which stays bound for the shader to compare with. */
function createShadowMap(gl: RawGl): number {
  const { TEXTURE_2D } = GL;
  const texture = gl.createTexture();
  gl.bindTexture(TEXTURE_2D, texture);
  gl.texImage2D(
    TEXTURE_2D,
    0,
    GL.DEPTH_COMPONENT24,
    MAP.width,
    MAP.height,
    0,
    GL.DEPTH_COMPONENT,
    GL.FLOAT,
    null,
  );
  gl.texParameteri(TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR);
  gl.texParameteri(TEXTURE_2D, GL.TEXTURE_COMPARE_MODE, GL.COMPARE_REF_TO_TEXTURE);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture(GL.FRAMEBUFFER, GL.DEPTH_ATTACHMENT, texture, 0);
  gl.drawBuffer(GL.NONE);
  gl.readBuffer(GL.NONE);
  return framebuffer;
}

class ShadowMap extends Application {
  private readonly camera = new Camera({ position: [9, 9, 13], target: [0, -0.8, 0] });
  private readonly sun = new Camera({
    position: [-14, 13, 9],
    target: [0, 0, 0],
    projection: 'orthographic',
    viewHeight: 20,
    far: 40,
  });
  private readonly controls = new OrbitControls(this.camera);
  private depthOnly = 0;
  private lit = 0;
  private shadowMap = 0;
  private seconds = 0;

  override onStartup(): void {
    const { gl } = this.window;
    this.depthOnly = link(gl, '#version 330 core\nvoid main() {}');
    this.lit = link(gl, LIT);
    this.shadowMap = createShadowMap(gl);
    storeGeometry(gl);
    gl.enable(GL.DEPTH_TEST);
    gl.enable(GL.POLYGON_OFFSET_FILL);
  }

  override update(dt: number): void {
    this.seconds += dt;
    this.controls.update(this.input);
  }

  override draw(g: Graphics): void {
    const { gl, pixelWidth, pixelHeight } = this.window;
    gl.bindFramebuffer(GL.FRAMEBUFFER, this.shadowMap);
    gl.viewport(0, 0, MAP.width, MAP.height);
    gl.polygonMode(GL.FRONT_AND_BACK, GL.FILL);
    // The offset keeps a surface from shading itself.
    gl.polygonOffset(2, 4);
    this.pass(this.depthOnly, this.sun, MAP);

    gl.bindFramebuffer(GL.FRAMEBUFFER, null);
    gl.viewport(0, 0, pixelWidth, pixelHeight);
    gl.polygonMode(GL.FRONT_AND_BACK, this.keyboard.isDown('w') ? GL.LINE : GL.FILL);
    gl.polygonOffset(0, 0);
    this.pass(this.lit, this.camera, g);
    g.text(`${SIDE * SIDE} columns in one draw call, and one more for their shadows`, 20, 18);
  }

  private pass(program: number, camera: Camera, size: Size): void {
    const { gl } = this.window;
    const uniform = (name: string): number => gl.getUniformLocation(program, name);
    gl.useProgram(program);
    gl.uniformMatrix4fv(uniform('view'), false, camera.viewMatrix());
    gl.uniformMatrix4fv(uniform('lens'), false, camera.projectionMatrix(size));
    gl.uniformMatrix4fv(uniform('sunView'), false, this.sun.viewMatrix());
    gl.uniformMatrix4fv(uniform('sunLens'), false, this.sun.projectionMatrix(MAP));
    gl.uniform3fv(uniform('sun'), this.sun.position);
    gl.uniform1f(uniform('time'), this.seconds);
    gl.clear(GL.DEPTH_BUFFER_BIT);
    gl.drawElementsInstanced(GL.TRIANGLE_STRIP, 14, GL.UNSIGNED_BYTE, 0, SIDE * SIDE + 1);
  }
}

void new ShadowMap({
  title: 'Shadow map',
  width: 800,
  height: 450,
  resizable: true,
  renderer: 'gl',
  clearColor: '#141a2c',
}).run();
