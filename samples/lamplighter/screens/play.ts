import { Action, type Graphics, type Input, type Label, type Position, SceneNode } from 'inkframe';
import { SeaView } from '../art/sea-view';
import { labelOf } from '../controls';
import { STEP } from '../constants';
import type { Lamplighter } from '../game';
import { COMBO_TIME, type Happening, Voyage } from '../rules/voyage';
import { GOLD, type Language, MIST } from '../words/languages';
import { Dialogue } from './dialogue';
import { Gauges } from './gauges';
import { Minimap } from './minimap';
import { PauseScreen } from './pause';
import { ResultsScreen } from './results';
import { FADE, Screen } from './screen';

const HINTS = ['dash', 'pause', 'language'] as const;

/** Joins a voyage to the player: input goes in, and pictures, sound and words come out. */
export class PlayScreen extends Screen {
  readonly voyage: Voyage;
  readonly dialogue: Dialogue;
  private readonly view: SeaView;
  private readonly helm = { x: 0, y: 0 };
  private readonly score: Label;
  private readonly combo: Label;
  private readonly banner: Label;
  private record = false;

  constructor(game: Lamplighter) {
    super(game, { navigation: false });
    const voyage = new Voyage(game.world, (what, where, points) => this.react(what, where, points));
    this.voyage = voyage;
    const { sprites, controls } = game;
    const night = ({ words, number }: Language): string => `${words.night} ${number(voyage.night)}`;
    const hints = ({ words }: Language): string =>
      HINTS.map((slot) => `${words[slot]}: ${labelOf(controls, slot, game.device)}`).join('      ');
    this.view = new SeaView(sprites, voyage);
    this.score = this.label(({ number }) => number(voyage.score), 'heading', { anchor: 'center' });
    this.combo = this.label(({ number }) => `× ${number(voyage.combo)}`, 'body', {
      color: GOLD,
      anchor: 'center',
    });
    this.add(
      new SceneNode({
        layout: { left: 22, top: 16, direction: 'column', align: 'start', gap: 5 },
        children: [
          this.label((language) => `${language.words.lantern}  ·  ${night(language)}`, 'small'),
          new Gauges(sprites, voyage),
        ],
      }),
    );
    this.add(
      new SceneNode({
        layout: { right: 24, top: 14, direction: 'column', align: 'end' },
        children: [this.score, this.combo],
      }),
    );
    this.add(this.label(hints, 'small', { color: MIST, layout: { centerX: 0, top: 16 } }));
    this.add(new Minimap(sprites, voyage));
    this.banner = this.add(this.label(night, 'title', { layout: { centerX: 0, top: 90 } }));
    this.dialogue = this.add(new Dialogue(game));
    this.dialogue.say('welcome');
    this.announceNight();
  }

  override handleInput(input: Input): void {
    super.handleInput(input);
    const { controls, scenes } = this.game;
    controls.vector('steer', this.helm);
    if (controls.wasPressed('dash')) this.voyage.dash();
    const away = input.events.some(({ type }) => type === 'blur' || type === 'controllerRemoved');
    if (away || controls.wasPressed('pause'))
      void scenes.push(new PauseScreen(this.game, () => this.finish()));
  }

  override fixedUpdate(step: number): void {
    this.voyage.step(step, this.helm);
  }

  override update(dt: number): void {
    super.update(dt);
    const { voyage, dialogue } = this;
    this.view.update(dt);
    this.combo.opacity = voyage.combo > 1 ? Math.min(1, (2 * voyage.comboLeft) / COMBO_TIME) : 0;
    if (voyage.cargo >= voyage.price) dialogue.say('laden');
    if (voyage.oil < 0.25) dialogue.say('lowOil');
  }

  override draw(g: Graphics): void {
    const { scenes, fixedRemainder } = this.game;
    if (scenes.top === this)
      this.voyage.waters.world.interpolate(Math.min(1, fixedRemainder / STEP));
    this.dialogue.write();
    super.draw(g);
  }

  override paint(g: Graphics): void {
    this.view.draw(g, this.width, this.height);
  }

  /** Every way out of a game comes by here, so even closing the window keeps the score. */
  override onLeave(): void {
    super.onLeave();
    this.record = this.game.profile.submit(this.voyage.score) || this.record;
  }

  private react(what: Happening, where: Position, points?: number): void {
    const { game, dialogue } = this;
    game.jukebox.play(what, what === 'ember' ? this.voyage.combo - 1 : 0);
    this.view.effects.show(what, where, points ? game.language.number(points) : undefined);
    if (what === 'crash' || what === 'smash' || what === 'light')
      game.controllers.get(0)?.rumble(0.6, 0.4, 0.18);
    if (points) this.pulse(this.score, 1.2);
    if (what === 'ember') this.pulse(this.combo, 1.7);
    if (what === 'light') dialogue.say('firstLight');
    if (what === 'dawn') dialogue.say('nextNight');
    if (what === 'dusk') this.announceNight();
    if (what === 'out') this.timeline.play(Action.wait(1.2)).onComplete(() => this.finish());
  }

  private pulse(label: Label, scale: number): void {
    label.scale = scale;
    this.timeline.add(
      label === this.score ? 'score' : 'combo',
      Action.tween(label, { scale: 1 }, { duration: 0.25, easing: 'quad-out' }),
      { replace: true },
    );
  }

  private announceNight(): void {
    this.banner.opacity = 1;
    this.timeline.play(Action.tween(this.banner, { opacity: 0 }, { delay: 1.2, duration: 0.7 }));
  }

  private finish(): void {
    const { game, voyage } = this;
    const record = game.profile.submit(voyage.score) || this.record;
    const restart = (): void => void game.scenes.replace(new PlayScreen(game), FADE);
    void game.scenes.push(new ResultsScreen(game, voyage, record, restart), {
      ...FADE,
      duration: 0.5,
    });
  }
}
