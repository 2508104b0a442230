import { ActionMap, Application, AssetKey, Font, type Graphics } from 'inkframe';

const STAR = AssetKey.texture('star');
const CHIME = AssetKey.sound('chime');

const WIDTH = 800;
const HEIGHT = 500;
const BASKET_Y = 440;
const BASKET_RADIUS = 48;
const BASKET_SPEED = 560; // pixels a second

const font = Font.default({ size: 22 });
const heading = font.with({ size: 48, bold: true });

/** Catch the falling stars. Each falls faster than the last, and three misses end the game. */
export class Game extends Application {
  basketX = WIDTH / 2;
  star = { x: WIDTH / 2, y: 0 };
  score = 0;
  lives = 3;

  private readonly actions = new ActionMap(this.input, {
    move: { negative: ['key:left', 'pad:leftX-'], positive: ['key:right', 'pad:leftX+'] },
    restart: ['key:space', 'pad:a'],
    quit: ['key:escape'],
  });

  constructor() {
    super({ width: WIDTH, height: HEIGHT, clearColor: '#141a33' });
  }

  override async onStartup(): Promise<void> {
    await this.assets.loadManifest('assets.json');
  }

  override update(dt: number): void {
    if (this.actions.wasPressed('quit')) this.quit();
    if (this.lives > 0) this.play(dt);
    else if (this.actions.wasPressed('restart')) this.restart();
  }

  override draw(g: Graphics): void {
    g.text(`Score ${this.score}`, 24, 18, { font });
    g.text('♥'.repeat(this.lives), 0, 18, {
      font,
      color: 'tomato',
      width: WIDTH - 24,
      align: 'right',
    });
    g.arc(this.basketX, BASKET_Y, BASKET_RADIUS, 0, Math.PI, { color: '#5cc8ff', mode: 'chord' });

    const centred = { width: WIDTH, align: 'center' } as const;
    if (this.lives === 0) {
      g.text('Game over', 0, 180, { ...centred, font: heading });
      g.text('Press Space to play again', 0, 250, { ...centred, font });
      return;
    }
    if (this.score === 0) g.text('Catch the stars with ← and →', 0, 220, { ...centred, font });
    const { x, y } = this.star;
    g.sprite(this.assets.get(STAR), x, y, { origin: 'center', rotation: y / 100 });
  }

  private play(dt: number): void {
    const x = this.basketX + this.actions.axis('move') * BASKET_SPEED * dt;
    this.basketX = Math.min(Math.max(x, BASKET_RADIUS), WIDTH - BASKET_RADIUS);

    this.star.y += (240 + 15 * this.score) * dt;
    if (this.star.y < BASKET_Y) return;
    if (Math.abs(this.star.x - this.basketX) <= BASKET_RADIUS) {
      this.score += 1;
      this.audio.play(this.assets.get(CHIME));
    } else {
      this.lives -= 1;
    }
    this.star = { x: 40 + Math.random() * (WIDTH - 80), y: 0 };
  }

  private restart(): void {
    this.score = 0;
    this.lives = 3;
  }
}
