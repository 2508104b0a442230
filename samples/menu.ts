// A title screen and a settings page from JSON scene files, for mouse, keyboard and controller.
import { join } from 'node:path';
import {
  Application,
  AssetKey,
  Button,
  Checkbox,
  Dropdown,
  type Graphics,
  Label,
  ProgressBar,
  Scene,
  SceneFile,
  SceneNode,
  type SceneNodeOptions,
  Slider,
  TextField,
  UiScene,
} from 'inkframe';

const HARBOURS = 12;

/** A node type of the game's own, which the backdrop's file uses. */
class Stars extends SceneNode {
  private readonly count: number;
  private time = 0;

  constructor(options: SceneNodeOptions & { count?: number }) {
    super(options);
    this.count = options.count ?? 50;
  }

  override update(dt: number): void {
    this.time += dt;
  }

  override paint(g: Graphics): void {
    for (let i = 1; i <= this.count; i++) {
      const [x, y] = [(i * i * 0.7549) % 1, (i * 0.618) % 1];
      const alpha = (1 - y) * (0.6 + 0.3 * Math.sin(this.time * 2 + i));
      g.circle(x * this.width, y * this.height, i % 7 ? 0.9 : 1.5, { color: [1, 1, 1, alpha] });
    }
  }
}

SceneFile.register('Stars', { properties: { count: 'integer' }, create: (o) => new Stars(o) });

class Menu extends Application {
  private harbour = 5;

  override async onStartup(): Promise<void> {
    await this.assets.loadManifest('assets.json');
    const backdrop = this.assets.get(AssetKey.scene('backdrop')).create(Scene);
    const title = this.assets.get(AssetKey.scene('title')).create(UiScene);
    const settings = this.assets.get(AssetKey.scene('settings')).create(UiScene);

    const captain = settings.find('captain', TextField);
    const seas = settings.find('seas', Dropdown);
    const writeLog = (): void => {
      const weather = seas.items.at(seas.selectedIndex);
      title.find('captain', Label).text = captain.value.trim() || 'Nobody';
      title.find('status', Label).text = `Harbour ${this.harbour} · ${weather} seas`;
      title.find('voyage', ProgressBar).value = this.harbour / HARBOURS;
    };
    const back = (): void => {
      writeLog();
      void this.scenes.replace(title, { transition: 'slide-right' });
    };

    title.find('sail', Button).on('click', () => {
      this.harbour = (this.harbour % HARBOURS) + 1;
      writeLog();
      console.log(`${captain.value} sails on: ${title.find('status', Label).text}`);
    });
    title.find('settings', Button).on('click', () => {
      void this.scenes.replace(settings, { transition: 'slide-left' });
      captain.focus();
    });
    title.find('quit', Button).on('click', () => this.quit());
    title.on('cancel', () => this.quit());

    settings.find('brightness', Slider).on('change', (v) => (backdrop.tint = [v, v, v, 1]));
    settings.find('stars', Checkbox).on('change', (on) => (backdrop.find('stars').visible = on));
    settings.find('done', Button).on('click', back);
    settings.on('cancel', back);

    writeLog();
    // The pages are overlays, so the backdrop stays still while they slide.
    void this.scenes.push(backdrop);
    void this.scenes.push(title);
    title.find('sail', Button).focus();
  }
}

void new Menu({
  title: 'Menu',
  width: 960,
  height: 600,
  assetDirectory: join(__dirname, 'assets', 'menu'),
}).run();
