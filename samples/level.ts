// A map from Tiled, with parallax, animated tiles and objects. Click to dig and to fill.
// Run it with --watch, and save assets/level/valley.tmx or its tiles to see them change.
import { join } from 'node:path';
import {
  Application,
  AssetKey,
  Camera2D,
  Font,
  type Graphics,
  type Level,
  type LevelObject,
  TileLayer,
} from 'inkframe';

const font = Font.default({ size: 18 });

class Valley extends Application {
  private readonly camera = new Camera2D({ width: 320, height: 180, scaling: 'pixel-perfect' });
  private level!: Level;
  private direction = 1;
  private score = 0;

  override onStartup(): void {
    this.level = this.assets.loadSync(AssetKey.level('valley'), 'valley.tmx');
  }

  override update(dt: number): void {
    const { level } = this;
    level.update(dt);

    const hero = level.object('hero');
    const route = hero.properties.route as LevelObject;
    if (hero.x < route.x) this.direction = 1;
    if (hero.x + hero.width > route.x + route.width) this.direction = -1;
    hero.x += this.direction * (hero.properties.speed as number) * dt;
    for (const coin of level.findObjects({ type: 'coin' })) {
      if (!coin.visible || Math.abs(coin.x - hero.x) > 8) continue;
      coin.visible = false;
      this.score += coin.properties.worth as number;
    }
    this.camera.bounds = { x: 0, y: 0, width: level.width, height: level.height };
    this.camera.follow(hero.center, dt, { lag: 0.2 });

    if (this.mouse.wasPressed('left')) {
      const ground = level.layer('Ground', TileLayer);
      const { x, y } = this.camera.screenToWorld(this.mouse.x, this.mouse.y);
      const { column, row } = level.cellAt(x, y);
      const earth = level.tileset('tiles').tile(2);
      ground.setTile(column, row, ground.getTile(column, row) ? undefined : earth);
    }
  }

  override draw(g: Graphics): void {
    const { level } = this;
    const hero = level.object('hero').center;
    const { column, row } = level.cellAt(hero.x, hero.y + level.tileHeight);
    const { x, y, width, height } = level.cellBounds(column, row);

    g.push();
    g.applyCamera(this.camera);
    g.rect(0, 0, level.width, level.height, { color: level.backgroundColor });
    // The game draws a glow behind the objects, between two parts of the level.
    g.level(level, 0, 0, { before: 'Things' });
    g.circle(hero.x, hero.y + 2, 12, { color: [1, 1, 0.8, 0.4] });
    g.level(level, 0, 0, { from: 'Things' });
    g.rect(x, y, width, height, { color: [1, 1, 1, 0.15] });
    g.pop();

    const under = level.layer('Ground', TileLayer).getTile(column, row)?.type ?? 'air';
    g.text(`Coins: ${this.score}`, 16, 12, { font, color: '#24405c' });
    g.text(`On ${under}, in cell ${column}, ${row}`, 0, 12, {
      font,
      color: '#24405c',
      width: g.width - 16,
      align: 'right',
    });
  }
}

void new Valley({
  title: 'Level',
  width: 960,
  height: 540,
  assetDirectory: join(__dirname, 'assets', 'level'),
}).run();
