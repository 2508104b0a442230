// A rectangle moved by W, A, S and D, read by their place so that any keyboard layout works.
import { Application, Font, type Graphics } from 'inkframe';

const SPEED = 260;
const SIZE = 44;
const TRAIL = 24;
const KEYS = [
  { code: 'KeyW', x: 0, y: -1 },
  { code: 'KeyA', x: -1, y: 0 },
  { code: 'KeyS', x: 0, y: 1 },
  { code: 'KeyD', x: 1, y: 0 },
];
const font = Font.default({ size: 16 });
const title = font.with({ size: 24, bold: true });

const clamp = (value: number, max: number): number => Math.max(0, Math.min(max, value));

class KeyboardState extends Application {
  private x = 378;
  private y = 158;
  private readonly trail = Array.from({ length: TRAIL }, (_, age) => ({
    x: this.x - 6 * age,
    y: this.y + (age * age) / 7,
  }));

  override update(dt: number): void {
    if (this.keyboard.wasPressed('escape')) this.quit();
    const step = SPEED * dt * (this.keyboard.isDown('shift') ? 2 : 1);
    for (const key of KEYS) {
      if (!this.keyboard.isDown(key.code)) continue;
      this.x = clamp(this.x + key.x * step, this.width - SIZE);
      this.y = clamp(this.y + key.y * step, this.height - SIZE);
      this.trail.unshift({ x: this.x, y: this.y });
      this.trail.pop();
    }
  }

  override draw(g: Graphics): void {
    for (let x = 40; x < this.width; x += 40) g.rect(x, 0, 1, this.height, { color: '#1b2233' });
    for (let y = 40; y < this.height; y += 40) g.rect(0, y, this.width, 1, { color: '#1b2233' });
    this.trail.forEach(({ x, y }, age) => {
      const inset = age * 0.8;
      g.rect(x + inset, y + inset, SIZE - 2 * inset, SIZE - 2 * inset, { color: '#ff5c5c1c' });
    });
    g.rect(this.x, this.y, SIZE, SIZE, { color: '#ff5c5c' });

    g.text('Keyboard state', 28, 22, { font: title, color: '#eef1f7' });
    g.text('Hold the keys to move, and Shift to run.', 28, 56, { font, color: '#8f9bb5' });
    for (const key of KEYS) {
      const down = this.keyboard.isDown(key.code);
      const x = 76 + 48 * key.x;
      const y = this.height - 72 + 48 * Math.min(0, key.y);
      const sunk = down ? 4 : 0;
      g.rect(x, y + 4, 42, 38, { color: '#222a3e' });
      g.rect(x, y + sunk, 42, 38, { color: down ? '#ff5c5c' : '#39445f' });
      g.text(key.code.slice(3), x + 8, y + sunk + 5, { font, color: '#eef1f7' });
    }
  }
}

void new KeyboardState({
  title: 'Keyboard state',
  width: 640,
  height: 360,
  clearColor: '#111623',
}).run();
