// Tuning a picture while it runs: each control is one line, and the overlay shows what it costs.
import { Application, Font, type Graphics } from 'inkframe';

const PALETTES = { Sunset: [340, 70], Lagoon: [165, 90], Orchid: [255, 80] };
type PaletteName = keyof typeof PALETTES;
const NAMES = Object.keys(PALETTES) as PaletteName[];
const SHADES = 32;
const shades = NAMES.map((name) => {
  const [hue, spread] = PALETTES[name];
  return Array.from({ length: SHADES }, (_, i) => `hsl(${hue + (spread * i) / SHADES}, 90%, 64%)`);
});
const heading = Font.default({ size: 30, bold: true });
const hint = Font.default({ size: 14 });
const DEFAULTS = { seeds: 500, angle: 137.5, size: 7, speed: 0.2, spin: true, rings: false };

class DebugPanel extends Application {
  private flower = { ...DEFAULTS };
  private palette: PaletteName = 'Sunset';
  private caption = 'Phyllotaxis';
  private turn = 0;

  override onStartup(): void {
    this.debug.overlay = true;
  }

  override update(dt: number): void {
    const { debug, flower } = this;
    if (this.keyboard.wasPressed('F1')) debug.visible = !debug.visible;
    debug.section('Shape', () => {
      flower.seeds = debug.slider('Seeds', flower.seeds, 50, 1500, 10);
      flower.angle = debug.slider('Angle', flower.angle, 135, 140, 0.05);
      flower.size = debug.slider('Size', flower.size, 1, 10);
    });
    debug.section('Motion', () => {
      flower.spin = debug.checkbox('Spin', flower.spin);
      if (flower.spin) flower.speed = debug.slider('Speed', flower.speed, -2, 2);
      debug.readout('Turn', this.turn);
    });
    debug.section('Look', () => {
      this.palette = debug.dropdown('Palette', this.palette, NAMES);
      this.caption = debug.textField('Caption', this.caption);
      flower.rings = debug.checkbox('Rings', flower.rings);
    });
    debug.section('Mouse', () => debug.readout('At', [this.mouse.x, this.mouse.y]), {
      open: false,
    });
    debug.overlay = debug.checkbox('Overlay', debug.overlay);
    if (debug.button('Reset')) this.flower = { ...DEFAULTS };
    if (flower.spin) this.turn += flower.speed * dt;
  }

  override draw(g: Graphics): void {
    const { seeds, angle, size, rings } = this.flower;
    const colors = shades[NAMES.indexOf(this.palette)];
    const line = { width: g.width - 40, align: 'center' } as const;
    g.text(this.caption, 0, g.height - 92, { ...line, font: heading, color: '#eef1f8' });
    g.text('F1 hides the panel', 0, g.height - 48, { ...line, font: hint, color: '#8d97ad' });
    g.translate(g.width / 2 - 20, g.height / 2 - 46);
    g.rotate(this.turn);
    for (let i = 1; i <= seeds; i++) {
      const out = Math.sqrt(i / seeds);
      const around = (i * angle * Math.PI) / 180;
      const [x, y] = [Math.cos(around) * out * 215, Math.sin(around) * out * 215];
      const radius = size * (0.35 + 0.65 * Math.sin(out * 2.4));
      const color = colors[Math.floor((1 - out) * SHADES)];
      g.circle(x, y, radius, rings ? { stroke: color, strokeWidth: 1.5 } : { color });
    }
  }
}

void new DebugPanel({
  title: 'Debug panel',
  width: 1080,
  height: 600,
  clearColor: '#0b0f1c',
}).run();
