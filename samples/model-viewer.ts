// Orbit a lit model with the mouse: a knot, or an OBJ file given as an argument or dropped in.
import { basename } from 'node:path';
import {
  Application,
  Camera,
  Font,
  type Graphics,
  InkframeError,
  Mesh,
  Model,
  ObjModel,
  OrbitControls,
  View3D,
} from 'inkframe';

const HELP =
  'Drag to orbit · right-drag to pan · scroll to zoom · P: projection · drop an OBJ file';
const label = Font.default({ size: 13 });
const heading = label.with({ size: 22, bold: true });

/** A tube along a trefoil, which lies on a torus whose normal keeps the tube from twisting. */
function knot(): Mesh {
  const [LENGTH, AROUND] = [360, 24];
  const vertices: number[] = [];
  const indices: number[] = [];
  for (let i = 0; i <= LENGTH; i++) {
    const t = (i / LENGTH) * 2 * Math.PI;
    const [c2, s2, c3, s3] = [Math.cos(2 * t), Math.sin(2 * t), Math.cos(3 * t), Math.sin(3 * t)];
    const ring = 2 + c3;
    const center = [ring * s2, ring * c2, s3];
    const out = [c3 * s2, c3 * c2, s3];
    const side = [3 * c2 + 2 * ring * s3 * s2, 2 * ring * s3 * c2 - 3 * s2, -2 * ring * c3];
    const sideLength = Math.hypot(...side);
    const color = [0.75 + 0.25 * c3, 0.45 + 0.22 * s3, 0.55 - 0.35 * c3];
    for (let j = 0; j <= AROUND; j++) {
      const a = (j / AROUND) * 2 * Math.PI;
      const normal = out.map((n, k) => n * Math.cos(a) + (side[k] / sideLength) * Math.sin(a));
      vertices.push(...center.map((c, k) => c + 0.55 * normal[k]), ...normal, ...color);
      const [here, next] = [i * (AROUND + 1) + j, (i + 1) * (AROUND + 1) + j];
      if (i < LENGTH && j < AROUND) indices.push(here, next, next + 1, here, next + 1, here + 1);
    }
  }
  const layout = ['position', 'normal', 'color'].map((name) => ({ name, size: 3 }));
  return new Mesh({ layout, vertices, indices });
}

class ModelViewer extends Application {
  private readonly view = new View3D({
    camera: new Camera({ position: [1, 0.7, 4] }),
    ambient: '#30364d',
    lights: [
      { type: 'directional', direction: [1, -1.4, -1.2], color: '#fff2dd', intensity: 0.9 },
      { type: 'directional', direction: [-2, 0.6, -0.4], color: '#6fa8ff', intensity: 0.55 },
      { type: 'directional', direction: [0, -0.4, 1], intensity: 0.6 },
    ],
  });
  private readonly controls = new OrbitControls(this.view.camera);
  private model!: Model;
  private name = 'Trefoil knot';
  private problem = '';

  override onStartup(): void {
    this.show(Model.fromMesh(this.graphics, knot(), { specular: '#ddd', shininess: 70 }));
    this.view.camera.move(0, 0, 2);
    if (process.argv[2]) this.open(process.argv[2]);
  }

  override update(): void {
    const { camera } = this.view;
    this.controls.update(this.input);
    for (const path of this.input.droppedFiles) this.open(path);
    if (this.keyboard.wasPressed('p')) {
      camera.projection = camera.projection === 'perspective' ? 'orthographic' : 'perspective';
    }
  }

  override draw(g: Graphics): void {
    this.view.render(g, (view) => view.model(this.model));
    const width = Math.max(1, g.width - 44);
    g.text(this.name, 22, 18, { font: heading, color: '#eef1f7' });
    g.text(this.problem, 22, 52, { font: label, color: '#ffc857', width });
    g.text(HELP, 22, g.height - 30, { font: label, color: '#8d97ad' });
  }

  private open(path: string): void {
    try {
      const obj = ObjModel.load(path);
      this.show(Model.fromObj(this.graphics, obj));
      this.name = basename(path);
      this.problem = [...obj.warnings, ...this.model.warnings].slice(0, 3).join('\n');
    } catch (error) {
      if (!(error instanceof InkframeError)) throw error;
      this.problem = error.message;
    }
  }

  private show(model: Model): void {
    this.model?.dispose();
    this.model = model;
    this.controls.fit(model.bounds);
  }
}

void new ModelViewer({
  title: 'Model viewer',
  width: 800,
  height: 450,
  resizable: true,
  clearColor: '#0e1426',
}).run();
