import { Button, Panel, SceneNode, Slider } from 'inkframe';
import { Vista } from '../art/vista';
import { labelOf, rebind, type Slot } from '../controls';
import type { Lamplighter } from '../game';
import type { Words } from '../words/english';
import { FADE, Screen } from './screen';

/** Seconds to wait for a press. A controller has no Escape to give up with. */
const PATIENCE = 5;

export class SettingsScreen extends Screen {
  private listening: Slot | undefined;

  constructor(game: Lamplighter) {
    super(game);
    const close = (): void => void game.scenes.pop(FADE);
    const column = (children: SceneNode[]): SceneNode =>
      new SceneNode({ layout: { direction: 'column', gap: 10, grow: 1, basis: 0 }, children });
    const language = this.button('name', () => game.nextLanguage());
    const general = column([
      this.row('language', language),
      this.row('music', this.volume('music')),
      this.row('sounds', this.volume('sounds')),
      new SceneNode({ layout: { grow: 1 } }),
      this.button('reset', () => game.controls.reset()),
      this.button('back', close, true),
    ]);
    const controls = column(game.controls.slots.map((slot) => this.row(slot, this.binder(slot))));
    this.add(new Vista(game.sprites, game));
    this.add(
      new Panel({
        width: 780,
        layout: { centerX: 0, centerY: 0, padding: [22, 34, 32, 34], gap: 14, align: 'stretch' },
        children: [
          this.label('settings', 'heading', { height: 50, verticalAlign: 'center' }),
          new SceneNode({ layout: { direction: 'row', gap: 48 }, children: [general, controls] }),
        ],
      }),
    );
    this.on('cancel', close);
    language.focus();
  }

  override onLeave(): void {
    super.onLeave();
    this.game.controls.stopListening();
    this.game.profile.save();
  }

  private row(key: keyof Words, control: SceneNode): SceneNode {
    control.width = 216;
    const layout = { direction: 'row', align: 'center', justify: 'space-between' } as const;
    return new SceneNode({ height: 38, layout, children: [this.label(key), control] });
  }

  private volume(bus: 'music' | 'sounds'): Slider {
    const { game } = this;
    const onChange = (value: number): void => {
      game.profile.data[bus] = value;
      game.applyVolumes();
      if (bus === 'sounds') game.jukebox.play('ember');
    };
    return new Slider({ name: bus, value: game.profile.data[bus], step: 0.1, onChange });
  }

  private binder(slot: Slot): Button {
    const { controls } = this.game;
    const button = this.audible(new Button({ name: slot, onClick: () => void this.listen(slot) }));
    return this.say(button, ({ words }) =>
      this.listening === slot
        ? words.listening
        : `${labelOf(controls, slot, 'key')}   ·   ${labelOf(controls, slot, 'pad')}`,
    );
  }

  private async listen(slot: Slot): Promise<void> {
    const { controls } = this.game;
    this.listening = slot;
    const cancelTimer = this.game.schedule(() => controls.stopListening(), PATIENCE);
    const binding = await controls.listen();
    cancelTimer();
    this.listening = undefined;
    if (binding) rebind(controls, slot, binding);
  }
}
