// Lists the displays and their modes, and switches between window sizes and fullscreen.
import {
  Application,
  type DisplayMode,
  Font,
  getDisplays,
  type Graphics,
  type RawEvent,
} from 'inkframe';

const SIZES = [
  [640, 360],
  [800, 450],
  [1280, 720],
];
const ROWS = 6;
const [BRIGHT, DIM, GOLD, PANEL] = ['#f3f0e8', '#8f9ab8', '#f2c879', '#222a40'];

function describe({ width, height, refreshRate }: DisplayMode): string {
  return `${width} × ${height}${refreshRate ? ` at ${refreshRate} Hz` : ''}`;
}

class DisplayModes extends Application {
  private readonly heading = Font.default({ size: 28, bold: true });
  private readonly small = Font.default({ size: 14 });
  private displays = getDisplays();
  /** `undefined` stands for the desktop's own mode. */
  private choices: (DisplayMode | undefined)[] = [];
  private chosen = 0;

  override onStartup(): void {
    this.displays = getDisplays();
    this.choices = [undefined, ...this.window.display.modes];
    this.chosen = 0;
  }

  override onEvent({ type }: RawEvent): void {
    if (type.startsWith('display')) this.onStartup();
  }

  override update(): void {
    const { keyboard, window, choices } = this;
    const move = Number(keyboard.wasPressed('down')) - Number(keyboard.wasPressed('up'));
    this.chosen = (this.chosen + move + choices.length) % choices.length;
    if (keyboard.wasPressed('enter')) {
      window.fullscreenMode = choices[this.chosen];
      window.fullscreen = !window.fullscreen;
    }
    for (const [index, key] of (['1', '2', '3'] as const).entries()) {
      if (!keyboard.wasPressed(key)) continue;
      window.setSize(SIZES[index][0], SIZES[index][1]);
      window.center();
    }
    if (keyboard.wasPressed('escape')) this.quit();
  }

  override draw(g: Graphics): void {
    g.text('Displays and modes', 40, 32, { font: this.heading, color: BRIGHT });
    const status = `This window: ${this.width} × ${this.height}, pixel scale ${this.pixelScale}`;
    g.text(status, 40, 72, { font: this.small, color: DIM });
    this.drawDesktop(g, 40, 120, this.width * 0.5, this.height - 190);
    this.drawModes(g, this.width * 0.5 + 80, 120, this.width * 0.5 - 120);
    const keys = '↑ ↓  choose a mode      Enter  fullscreen      1 2 3  window size      Esc  quit';
    g.text(keys, 40, this.height - 42, { font: this.small, color: DIM });
  }

  /** A map of the displays, with this window on it. */
  private drawDesktop(g: Graphics, x: number, y: number, width: number, height: number): void {
    const all = this.displays.map((display) => display.bounds);
    const left = Math.min(...all.map((b) => b.x));
    const top = Math.min(...all.map((b) => b.y));
    const scale = Math.min(
      width / (Math.max(...all.map((b) => b.x + b.width)) - left),
      height / (Math.max(...all.map((b) => b.y + b.height)) - top),
    );
    g.push();
    g.translate(x - left * scale, y - top * scale);
    for (const { bounds: b, index, desktopMode } of this.displays) {
      g.rect(b.x * scale, b.y * scale, b.width * scale - 2, b.height * scale - 2, { color: PANEL });
      const label = `Display ${index + 1}: ${describe(desktopMode)}`;
      g.text(label, b.x * scale + 10, b.y * scale + 8, { font: this.small, color: DIM });
    }
    const { position, pixelWidth, pixelHeight } = this.window;
    g.translate(position.x * scale, position.y * scale);
    g.rect(0, 0, pixelWidth * scale, pixelHeight * scale, { color: '#4f7cd9' });
    g.rect(0, 0, pixelWidth * scale, 6, { color: GOLD });
    g.pop();
  }

  private drawModes(g: Graphics, x: number, y: number, width: number): void {
    const first = Math.max(0, this.chosen - ROWS + 1);
    this.choices.slice(first, first + ROWS).forEach((mode, row) => {
      const isChosen = first + row === this.chosen;
      g.rect(x, y + row * 40, width, 34, { color: isChosen ? GOLD : PANEL });
      const color = isChosen ? PANEL : BRIGHT;
      g.text(mode ? describe(mode) : 'As the desktop', x + 14, y + row * 40 + 8, { color });
    });
  }
}

void new DisplayModes({
  title: 'Display modes',
  width: 800,
  height: 450,
  clearColor: '#141927',
}).run();
