// A textured cube, a glass ball and text in the world, under three kinds of light.
import { Application, Camera, Font, type Graphics, Image, Model, View3D } from 'inkframe';

const label = Font.default({ size: 14 });
const title = label.with({ size: 48, bold: true });

function tiles(dark: string, light: string): Image {
  return new Image(256, 256).fillWith((x, y) => ((x ^ y) & 64 ? dark : light));
}

class Cube extends Application {
  private readonly view = new View3D({
    camera: new Camera({ position: [2.2, 2.8, 5.6], target: [0, 0.8, 0] }),
    ambient: '#384060',
    lights: [
      { type: 'directional', direction: [1, -1, -2], intensity: 0.35 },
      { type: 'point', position: [3, 1.5, 0], color: '#4db8ff', range: 5 },
      { type: 'spot', position: [-1, 6, 3], direction: [1, -6, -2.6], angle: 0.5, softness: 0.6 },
    ],
  });
  private cube!: Model;
  private ball!: Model;
  private floor!: Model;
  private angle = 0.6;

  override onStartup(): void {
    const g = this.graphics;
    const texture = g.createTexture(tiles('#e8553f', '#f7d9a8'), { mipmaps: true });
    this.cube = Model.box(g, { size: 1.4, material: { texture, specular: '#666' } });
    this.ball = Model.sphere(g, {
      radius: 0.6,
      material: { color: '#6fe3c1', opacity: 0.6, specular: 'white', shininess: 90 },
    });
    this.floor = Model.plane(g, { size: 1000, material: { color: '#39456b' } });
  }

  override update(dt: number): void {
    this.angle += dt * 0.8;
  }

  override draw(g: Graphics): void {
    const { view, angle } = this;
    view.render(g, () => {
      view.model(this.floor);
      view.model(this.cube, { position: [-0.3, 1.2, 0], rotation: [0.45, angle, 0] });
      view.model(this.ball, { position: [1.2, 0.6, 0.9] });
      view.text('Inkframe', {
        font: title,
        size: 0.7,
        position: [-0.3, 0.01, 1.9],
        rotation: [-Math.PI / 2, 0, 0],
      });
      view.text('glass', { font: title, size: 0.2, position: [1.3, 1.4, 0.9], billboard: true });
    });
    g.text('2D and 3D share a frame', 22, 18, { font: label, color: '#c5cce0' });
  }
}

void new Cube({ title: 'Cube', width: 800, height: 450, clearColor: '#0e1426' }).run();
