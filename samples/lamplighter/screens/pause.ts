import { type Input, Panel } from 'inkframe';
import type { Lamplighter } from '../game';
import { FADE, Screen } from './screen';
import { SettingsScreen } from './settings';

export class PauseScreen extends Screen {
  constructor(game: Lamplighter, giveUp: () => void) {
    super(game, { overlay: true, background: '#040818a0' });
    const { scenes } = game;
    const resume = this.button('resume', () => void scenes.pop(), true);
    this.add(
      new Panel({
        width: 320,
        layout: { centerX: 0, centerY: 0, padding: 26, gap: 12 },
        children: [
          this.label('paused', 'heading', { align: 'center' }),
          resume,
          this.button('settings', () => void scenes.push(new SettingsScreen(game), FADE)),
          this.button('giveUp', () => {
            void scenes.pop();
            giveUp();
          }),
        ],
      }),
    );
    this.on('cancel', () => void scenes.pop());
    resume.focus();
  }

  override handleInput(input: Input): void {
    super.handleInput(input);
    const { scenes, controls } = this.game;
    if (scenes.top === this && controls.wasPressed('pause')) void scenes.pop();
  }
}
