// Small three.js scenes, which Chromium and Inkframe both draw from this one file.
// `npm run record-chromium` has Chromium draw them again.
import * as THREE from 'three';

export const WIDTH = 128;
export const HEIGHT = 96;

function stage(background = '#203048') {
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(background);
  const camera = new THREE.PerspectiveCamera(45, WIDTH / HEIGHT, 1, 20);
  camera.position.set(1.5, 2, 4);
  camera.lookAt(0, 0, 0);
  const sun = new THREE.DirectionalLight('white', 2.5);
  sun.position.set(-2, 4, 2);
  scene.add(sun, new THREE.AmbientLight('white', 0.5));
  const add = (geometry, material, x = 0, y = 0, z = 0) => {
    const mesh = new THREE.Mesh(geometry, material);
    mesh.position.set(x, y, z);
    scene.add(mesh);
    return mesh;
  };
  return { scene, camera, sun, add };
}

const matte = (color, more) => new THREE.MeshLambertMaterial({ color, ...more });
const flat = (more) => new THREE.MeshBasicMaterial(more);
const knot = () => new THREE.TorusKnotGeometry(0.8, 0.3, 48, 8);

function pixels(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++)
    data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return data;
}

/** Covers the canvas with a shader that reads other textures. */
function show(renderer, uniforms, declarations, expression) {
  const material = new THREE.ShaderMaterial({
    uniforms: Object.fromEntries(
      Object.entries(uniforms).map(([name, value]) => [name, { value }]),
    ),
    vertexShader: 'varying vec2 at; void main() { at = uv; gl_Position = vec4(position, 1.0); }',
    fragmentShader: `varying vec2 at; ${declarations} void main() { gl_FragColor = vec4(${expression}, 1.0); }`,
  });
  renderer.setRenderTarget(null);
  renderer.render(
    new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material),
    new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1),
  );
}

export const SCENES = {
  shadows(renderer) {
    const { scene, camera, sun, add } = stage();
    sun.castShadow = true;
    sun.shadow.mapSize.set(256, 256);
    // A filter of no width leaves out three's noise, which drivers round differently.
    sun.shadow.radius = 0;
    add(new THREE.BoxGeometry(), matte('tomato'), -0.5, 0.5).castShadow = true;
    add(new THREE.BoxGeometry(4, 0.1, 4), matte('wheat'), 0, -0.6).receiveShadow = true;
    renderer.shadowMap.enabled = true;
    renderer.render(scene, camera);
    renderer.shadowMap.enabled = false;
  },

  skinning(renderer) {
    const { scene, camera } = stage();
    const geometry = new THREE.CylinderGeometry(0.35, 0.35, 3, 10, 12);
    const bend = Array.from({ length: geometry.attributes.position.count }, (_, i) =>
      THREE.MathUtils.smoothstep(geometry.attributes.position.getY(i), -0.7, 0.7),
    );
    geometry.setAttribute(
      'skinIndex',
      new THREE.Uint16BufferAttribute(
        bend.flatMap(() => [0, 1, 0, 0]),
        4,
      ),
    );
    geometry.setAttribute(
      'skinWeight',
      new THREE.Float32BufferAttribute(
        bend.flatMap((w) => [1 - w, w, 0, 0]),
        4,
      ),
    );
    const bones = [new THREE.Bone(), new THREE.Bone()];
    const arm = new THREE.SkinnedMesh(geometry, matte('gold')).add(bones[0].add(bones[1]));
    arm.bind(new THREE.Skeleton(bones));
    bones[1].rotation.z = -1.4;
    renderer.render(scene.add(arm), camera);
  },

  morphs(renderer) {
    const { scene, camera, add } = stage();
    const geometry = new THREE.BoxGeometry(1.3, 1.3, 1.3, 4, 4, 4);
    const moved = (move) => {
      const target = geometry.attributes.position.clone();
      const point = new THREE.Vector3();
      for (let i = 0; i < target.count; i++)
        target.setXYZ(i, ...move(point.fromBufferAttribute(target, i)));
      return target;
    };
    const up = new THREE.Vector3(0, 1, 0);
    geometry.morphAttributes.position = [
      moved((p) => p.setLength(0.9)),
      moved((p) => p.applyAxisAngle(up, p.y)),
    ];
    add(geometry, matte('orchid'), -1).morphTargetInfluences = [0.9, 0];
    add(geometry, matte('lightgreen'), 1).morphTargetInfluences = [0, 1];
    renderer.render(scene, camera);
  },

  instancing(renderer) {
    const { scene, camera } = stage();
    const boxes = new THREE.InstancedMesh(
      new THREE.BoxGeometry(0.45, 0.45, 0.45),
      matte('white'),
      25,
    );
    for (let i = 0; i < boxes.count; i++) {
      const turn = new THREE.Matrix4().makeRotationY(i / 5);
      boxes.setMatrixAt(i, turn.setPosition(((i % 5) - 2) * 0.7, 0, (Math.floor(i / 5) - 2) * 0.7));
      boxes.setColorAt(i, new THREE.Color().setHSL(i / 25, 0.9, 0.5));
    }
    renderer.render(scene.add(boxes), camera);
  },

  'cube-map'(renderer) {
    const { scene, camera, add } = stage();
    const faces = [0, 1, 2, 3, 4, 5].map((face) => {
      const data = pixels(4, 4, (x, y) => [face * 50, x * 80, (face & 1 ? y : 3 - y) * 80, 255]);
      return new THREE.DataTexture(data, 4, 4);
    });
    const sky = Object.assign(new THREE.CubeTexture(faces), { needsUpdate: true });
    scene.background = sky;
    add(new THREE.SphereGeometry(1.2, 24, 16), flat({ envMap: sky }));
    renderer.render(scene, camera);
  },

  'float-target'(renderer) {
    const { scene, camera, sun, add } = stage();
    sun.intensity = 100;
    add(knot(), matte('orange'));
    const target = new THREE.WebGLRenderTarget(WIDTH, HEIGHT, { type: THREE.FloatType });
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    show(
      renderer,
      { map: target.texture },
      'uniform sampler2D map;',
      'texture2D(map, at).rgb / 32.0 + 0.1',
    );
  },

  'multisampled-target'(renderer) {
    const { scene, camera, add } = stage();
    add(new THREE.BoxGeometry(1.8, 1.8, 1.8), matte('white')).rotation.set(0.3, 0.2, 0.2);
    const target = new THREE.WebGLRenderTarget(WIDTH / 4, HEIGHT / 4, {
      samples: 4,
      magFilter: THREE.NearestFilter,
      colorSpace: THREE.SRGBColorSpace,
    });
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    show(renderer, { map: target.texture }, 'uniform sampler2D map;', 'texture2D(map, at).rgb');
  },

  'several-attachments'(renderer) {
    const { scene, camera, add } = stage('black');
    const material = new THREE.ShaderMaterial({
      glslVersion: THREE.GLSL3,
      vertexShader:
        'out vec3 n; void main() { n = normal; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
      fragmentShader: `in vec3 n; layout(location = 0) out vec4 a; layout(location = 1) out vec4 b;
        void main() { a = vec4(n * 0.5 + 0.5, 1.0); b = vec4(n.zxy * n.zxy, 1.0); }`,
    });
    add(knot(), material);
    const depthTexture = new THREE.DepthTexture(WIDTH, HEIGHT);
    const target = new THREE.WebGLRenderTarget(WIDTH, HEIGHT, { count: 2, depthTexture });
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    const [a, b] = target.textures;
    const choice =
      'at.x < 0.42 ? texture2D(a, at).rgb : at.x < 0.58 ? texture2D(d, at).rrr * 4.0 - 2.8 : texture2D(b, at).rgb';
    show(renderer, { a, b, d: depthTexture }, 'uniform sampler2D a, b, d;', choice);
  },

  transparency(renderer) {
    const { scene, camera, add } = stage('#606060');
    const pane = new THREE.PlaneGeometry(2, 2);
    add(pane, flat({ color: 'red', transparent: true, opacity: 0.6 }), -0.7, 0, -0.6);
    add(pane, flat({ color: 'lime', transparent: true, opacity: 0.4 }), 0, 0.3, 0);
    add(
      pane,
      flat({ color: 'blue', transparent: true, blending: THREE.AdditiveBlending }),
      0.7,
      0,
      0.6,
    );
    renderer.render(scene, camera);
  },

  'points-and-lines'(renderer) {
    const { scene, camera } = stage();
    const ring = (radius, count) =>
      new THREE.BufferGeometry().setFromPoints(
        Array.from({ length: count }, (_, i) =>
          new THREE.Vector3().setFromCylindricalCoords(radius, (i / count) * 6.283, 0),
        ),
      );
    const map = new THREE.DataTexture(
      pixels(1, 2, (_, y) => [255, y * 255, 0, 255]),
      1,
      2,
    );
    map.needsUpdate = true;
    scene.add(new THREE.Points(ring(1.7, 12), new THREE.PointsMaterial({ size: 0.7, map })));
    scene.add(new THREE.LineLoop(ring(1.1, 5), new THREE.LineBasicMaterial({ color: 'cyan' })));
    renderer.render(scene, camera);
  },

  'physical-material'(renderer) {
    const { scene, camera, add } = stage();
    const data = pixels(16, 16, (x, y) =>
      y < 4 ? [230, 60, 40, 255] : [x * 16, 200, 255 - x * 16, 255],
    );
    const map = Object.assign(new THREE.DataTexture(data, 16, 16), {
      colorSpace: THREE.SRGBColorSpace,
      magFilter: THREE.LinearFilter,
      flipY: true,
      needsUpdate: true,
    });
    add(
      new THREE.SphereGeometry(1.5, 24, 16),
      new THREE.MeshStandardMaterial({ map, roughness: 0.4, metalness: 0.3 }),
    );
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    renderer.render(scene, camera);
    renderer.toneMapping = THREE.NoToneMapping;
  },

  'volume-texture'(renderer) {
    const data = pixels(4, 16, (x, y) => [x * 85, (y % 4) * 85, (y >> 2) * 85, 255]);
    const volume = Object.assign(new THREE.Data3DTexture(data, 4, 4, 4), {
      minFilter: THREE.LinearFilter,
      magFilter: THREE.LinearFilter,
      needsUpdate: true,
    });
    show(
      renderer,
      { volume },
      'uniform highp sampler3D volume;',
      'texture(volume, vec3(at, fract(at.x * 2.0))).rgb',
    );
  },
};

export function createRenderer(gl) {
  return new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
}

/** Draws a scene, and returns its opaque RGBA bytes with the bottom row first. */
export function drawScene(renderer, name) {
  const gl = renderer.getContext();
  SCENES[name](renderer);
  const bytes = new Uint8Array(WIDTH * HEIGHT * 4);
  gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  const error = gl.getError();
  if (error) throw new Error(`The scene "${name}" set the GL error ${error}.`);
  return bytes.map((byte, i) => (i % 4 === 3 ? 255 : byte));
}
