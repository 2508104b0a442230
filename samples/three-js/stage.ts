// All of the sample's three.js. Nothing here differs from a page's code, but for where `gl` comes from.
import type { WebGl2Context } from 'inkframe';

/** Sets the scene up on a context. */
export type Stage = (gl: WebGl2Context) => {
  update(dt: number): void;
  render(): void;
  setBloom(on: boolean): void;
};

export async function loadStage(path: string): Promise<Stage> {
  // Imported here, so that the sample can say what to do when three is not installed.
  const THREE = await import('three');
  const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
  const { EffectComposer } = await import('three/addons/postprocessing/EffectComposer.js');
  const { OutputPass } = await import('three/addons/postprocessing/OutputPass.js');
  const { RenderPass } = await import('three/addons/postprocessing/RenderPass.js');
  const { UnrealBloomPass } = await import('three/addons/postprocessing/UnrealBloomPass.js');

  const { scene: model, animations } = await new GLTFLoader().loadAsync(path);
  model.traverse((part) => (part.castShadow = true));
  const bounds = new THREE.Box3().setFromObject(model);
  model.position.sub(bounds.getCenter(new THREE.Vector3()));
  const turntable = new THREE.Group().add(model);
  turntable.scale.setScalar(4.4 / bounds.getSize(new THREE.Vector3()).length());
  const mixer = new THREE.AnimationMixer(model);
  if (animations[0]) mixer.clipAction(animations[0]).play();

  const sand = new THREE.Mesh(
    new THREE.PlaneGeometry(40, 40),
    new THREE.MeshLambertMaterial({ color: '#3d7f8f' }),
  );
  sand.rotateX(-Math.PI / 2).position.y = -1.2;
  sand.receiveShadow = true;
  const sun = new THREE.DirectionalLight('#fff3dc', 3);
  sun.position.set(1.5, 6, 3);
  sun.castShadow = true;
  const scene = new THREE.Scene().add(
    turntable,
    sand,
    sun,
    new THREE.HemisphereLight('#9fd8ff', '#14323c', 1),
  );
  scene.background = new THREE.Color('#0b2a40');
  scene.fog = new THREE.Fog('#0b2a40', 4, 11);
  const camera = new THREE.PerspectiveCamera(40);
  camera.position.set(0, 1.5, 5.2);
  camera.lookAt(0, -0.2, 0);

  return (gl) => {
    const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
    renderer.shadowMap.enabled = true;
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    const bloom = new UnrealBloomPass(new THREE.Vector2(1, 1), 0.5, 0.3, 1.2);
    const composer = new EffectComposer(renderer);
    for (const pass of [new RenderPass(scene, camera), bloom, new OutputPass()])
      composer.addPass(pass);
    const size = new THREE.Vector2();

    return {
      update(dt) {
        mixer.update(dt);
        turntable.rotation.y -= dt * 0.6;
      },
      render() {
        const { width, height } = gl.canvas;
        if (size.x !== width || size.y !== height) {
          size.set(width, height);
          renderer.setSize(width, height);
          composer.setSize(width, height);
          camera.aspect = width / height;
          camera.updateProjectionMatrix();
        }
        composer.render();
      },
      setBloom: (on) => void (bloom.enabled = on),
    };
  };
}
