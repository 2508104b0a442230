import { Action, SceneNode } from 'inkframe';
import { Vista } from '../art/vista';
import { labelOf } from '../controls';
import type { Lamplighter } from '../game';
import { GOLD, MIST } from '../words/languages';
import { PlayScreen } from './play';
import { FADE, Screen } from './screen';
import { SettingsScreen } from './settings';

export class TitleScreen extends Screen {
  constructor(game: Lamplighter) {
    super(game);
    const { scenes, profile, controls } = game;
    const play = this.button('play', () => void scenes.push(new PlayScreen(game), FADE), true);
    const settings = this.button(
      'settings',
      () => void scenes.push(new SettingsScreen(game), FADE),
    );
    const language = this.button('name', () => game.nextLanguage());
    const quit = this.button('quit', () => game.quit());
    const heading = new SceneNode({
      y: -20,
      layout: { left: 68, top: 62, direction: 'column', align: 'start' },
      children: [
        this.label('title', 'title', { height: 88, verticalAlign: 'center' }),
        this.label('tagline', 'body', { color: '#d5dcf5' }),
      ],
    });
    this.add(new Vista(game.sprites, game));
    this.add(heading);
    this.add(
      new SceneNode({
        width: 230,
        layout: { left: 70, top: 232, direction: 'column', gap: 12 },
        children: [play, settings, language, quit],
      }),
    );
    this.add(
      this.label(({ words, number }) => `${words.best}  ${number(profile.data.best)}`, 'body', {
        color: GOLD,
        layout: { left: 72, top: 446 },
      }),
    );
    this.add(
      this.label(
        ({ words }) => `${words.language}: ${labelOf(controls, 'language', game.device)}`,
        'small',
        { color: MIST, layout: { right: 24, bottom: 16 } },
      ),
    );
    this.timeline.play(Action.tween(heading, { y: 0 }, { duration: 0.45, easing: 'back-out' }));
    play.focus();
  }
}
