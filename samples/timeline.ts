// The easing families, each driving a tween of position and colour on the timeline.
import {
  Action,
  Application,
  type EasingName,
  easingFunction,
  Font,
  type Graphics,
  type Rgba,
} from 'inkframe';

const EASINGS: EasingName[] = [
  'linear',
  'sine-in-out',
  'quad-in',
  'cubic-out',
  'quint-in-out',
  'expo-out',
  'circ-in',
  'back-in-out',
  'elastic-out',
  'bounce-out',
];
const PLOT = 108;
const label = Font.default({ size: 14 });
const heading = label.with({ size: 22, bold: true });
const cards = EASINGS.map((easing) => ({
  easing,
  time: 0,
  value: 0,
  color: [1, 0.78, 0.34, 1] as Rgba,
}));

class Timeline extends Application {
  override onStartup(): void {
    const swing = { duration: 0.9, repeat: 1, yoyo: true };
    const moves = cards.flatMap((card) => [
      Action.tween(card, { time: 1 }, swing),
      Action.tween(card, { value: 1, color: '#ff5d8f' }, { ...swing, easing: card.easing }),
    ]);
    const round = Action.sequence(Action.parallel(...moves), Action.wait(0.4));
    this.timeline.add('cards', Action.repeat(round));
  }

  override update(): void {
    const running = this.timeline.get('cards');
    if (running && this.keyboard.wasPressed('space')) running.paused = !running.paused;
  }

  override draw(g: Graphics): void {
    g.text('Easings', 22, 18, { font: heading, color: '#eef1f7' });
    g.text('Space pauses', 22, 25, { font: label, color: '#8d97ad', width: 756, align: 'right' });
    cards.forEach(({ easing, time, value, color }, i) => {
      g.push();
      g.translate(22 + (i % 5) * 153, 62 + Math.floor(i / 5) * 188);
      g.rect(0, 0, 144, 178, { color: '#1a2238' });
      g.text(easing, 0, 150, { font: label, color: '#c5cce0', width: 144, align: 'center' });
      const ease = easingFunction(easing);
      for (let t = 0; t <= 1; t += 1 / 400) {
        g.rect(11 + t * PLOT, 129 - ease(t) * 84, 2, 2, {
          color: t <= time ? '#6fe3c1' : '#3b4768',
        });
      }
      g.rect(8 + time * PLOT, 126 - value * 84, 8, 8, { color });
      g.rect(129, 130 - value * 84, 6, value * 84, { color });
      g.pop();
    });
  }
}

void new Timeline({ title: 'Timeline', width: 800, height: 450, clearColor: '#0e1426' }).run();
