import { Application, type ApplicationOptions } from 'inkframe';
import { World } from 'inkframe/physics';
import { createSprites, type Sprites } from './art/sprites';
import { SIZE, STEP } from './constants';
import { createControls } from './controls';
import { Profile } from './profile';
import { TitleScreen } from './screens/title';
import { Jukebox } from './sound/jukebox';
import { LANGUAGES, type Language } from './words/languages';

/** What every screen shares: controls, saves, art, sound and the language. */
export class Lamplighter extends Application {
  readonly controls = createControls(this.input);
  readonly profile = new Profile(this.saves, this.controls);
  readonly jukebox = new Jukebox(this.audio);
  sprites!: Sprites;
  /** Each voyage clears it and fills it again. */
  world!: World;
  /** Hints name the buttons of the device that was used last. */
  device: 'key' | 'pad' = 'key';

  constructor(options: ApplicationOptions = {}) {
    super({
      ...SIZE,
      name: 'Lamplighter',
      appId: 'inkframe-lamplighter',
      resizable: true,
      fixedStep: STEP,
      clearColor: '#070b1c',
      ...options,
    });
  }

  get language(): Language {
    return LANGUAGES[this.profile.data.language];
  }

  override async onStartup(): Promise<void> {
    this.world = await World.create({ gravity: { x: 0, y: 0 } });
    this.profile.load();
    this.sprites = createSprites(this.graphics);
    this.applyVolumes();
    this.jukebox.startMusic();
    this.input.on('keyDown', () => (this.device = 'key'));
    this.input.on('controllerDown', () => (this.device = 'pad'));
    this.input.on('controllerAxis', ({ value }) => {
      if (Math.abs(value) > 0.5) this.device = 'pad';
    });
    void this.scenes.push(new TitleScreen(this));
  }

  override update(): void {
    if (this.controls.wasPressed('language')) this.nextLanguage();
  }

  override onShutdown(): void {
    void this.scenes.clear();
    this.profile.save();
  }

  nextLanguage(): void {
    const { data } = this.profile;
    data.language = data.language === 'en' ? 'ja' : data.language === 'ja' ? 'ar' : 'en';
    this.jukebox.play('tick');
  }

  applyVolumes(): void {
    for (const bus of ['music', 'sounds'] as const) {
      this.audio.bus(bus).volume = this.profile.data[bus] ** 2;
    }
  }
}
