import { Action, Panel } from 'inkframe';
import type { Lamplighter } from '../game';
import type { Voyage } from '../rules/voyage';
import { GOLD, MIST } from '../words/languages';
import { FADE, Screen } from './screen';

export class ResultsScreen extends Screen {
  constructor(
    game: Lamplighter,
    { score, lit, night, oil }: Voyage,
    record: boolean,
    restart: () => void,
  ) {
    super(game, { overlay: true, background: '#040818a0' });
    const { scenes, profile } = game;
    const tally = { score: 0 };
    const leave = (): void => {
      void scenes.pop();
      void scenes.pop(FADE);
    };
    const again = this.button(
      'again',
      () => {
        void scenes.pop();
        restart();
      },
      true,
    );
    this.add(
      new Panel({
        width: 420,
        layout: { centerX: 0, centerY: 0, padding: 28, gap: 12 },
        children: [
          this.label(oil > 0 ? 'ashore' : 'over', 'heading', { align: 'center' }),
          this.label(({ number }) => number(Math.round(tally.score)), 'title', { align: 'center' }),
          this.label(
            ({ words, number }) =>
              record ? words.record : `${words.best}  ${number(profile.data.best)}`,
            'body',
            { align: 'center', color: GOLD },
          ),
          this.label(
            ({ words, number }) =>
              `${words.night}: ${number(night)}      ${words.lights}: ${number(lit)}`,
            'body',
            { align: 'center', color: MIST, layout: { margin: [0, 0, 10, 0] } },
          ),
          again,
          this.button('menu', leave),
        ],
      }),
    );
    this.timeline.play(Action.tween(tally, { score }, { duration: 1.2, easing: 'expo-out' }));
    this.on('cancel', leave);
    again.focus();
  }
}
