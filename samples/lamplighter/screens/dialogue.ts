import { type Graphics, Label, Panel, SceneNode } from 'inkframe';
import type { Lamplighter } from '../game';
import { GOLD } from '../words/languages';

const SPEAKERS = {
  welcome: 'keeper',
  laden: 'keeper',
  lowOil: 'keeper',
  firstLight: 'pilot',
  nextNight: 'pilot',
} as const;
const TYPING_TIME = 2.2;
const READING_TIME = 4;

type Line = keyof typeof SPEAKERS;

class Portrait extends SceneNode {
  bearded = true;

  override paint(g: Graphics): void {
    const coat = this.bearded ? '#e8b23c' : '#4a72c8';
    g.circle(30, 30, 30, { color: '#22305c' });
    g.arc(30, 30, 30, 0.75, Math.PI - 0.75, { mode: 'pie', color: coat });
    g.circle(30, 30, 14, { color: this.bearded ? '#eab890' : '#b97e56' });
    if (this.bearded) g.arc(30, 34, 14, 0, Math.PI, { mode: 'chord', color: '#f2f2f6' });
    else g.arc(30, 33, 5, 0.5, Math.PI - 0.5, { stroke: '#4a2418', strokeWidth: 1.5 });
    g.arc(30, 23, 14, Math.PI, 2 * Math.PI, {
      mode: 'chord',
      color: this.bearded ? coat : '#f2f2f6',
    });
    g.rect(11, 21, 38, 4, { radius: 2, color: coat });
    for (const x of [25, 35]) g.circle(x, 29.5, 1.6, { color: '#241a2c' });
  }
}

/** Lines that are typed out over the game without stopping it. Each is said once. */
export class Dialogue extends Panel {
  readonly speech = new Label({ markup: true });
  private readonly speaker = new Label({ color: GOLD });
  private readonly portrait = new Portrait({ width: 60, height: 60 });
  private readonly said = new Set<Line>();
  private readonly waiting: Line[] = [];
  private time = 0;

  constructor(private readonly game: Lamplighter) {
    super({
      width: 680,
      visible: false,
      layout: {
        left: 20,
        bottom: 18,
        direction: 'row',
        align: 'center',
        gap: 16,
        padding: [10, 16],
      },
    });
    this.add(this.portrait);
    this.add(
      new SceneNode({
        layout: { direction: 'column', grow: 1, shrink: 1, basis: 0, gap: 2 },
        children: [this.speaker, this.speech],
      }),
    );
  }

  say(line: Line): void {
    if (!this.said.has(line)) this.waiting.push(line);
    this.said.add(line);
  }

  override update(dt: number): void {
    if (this.waiting.length === 0) return;
    this.time += dt;
    if (this.time < TYPING_TIME + READING_TIME) return;
    this.waiting.shift();
    this.time = 0;
  }

  /** Progress is kept as a share, so a new language takes the line up at the same place. */
  write(): void {
    const line = this.waiting.at(0);
    this.visible = line !== undefined;
    if (!line) return;
    const { words, fonts } = this.game.language;
    const { speech, speaker, time } = this;
    this.portrait.bearded = SPEAKERS[line] === 'keeper';
    speaker.font = fonts.small;
    speaker.text = words[SPEAKERS[line]];
    speech.text = words[line];
    speech.reveal = (speech.clusterCount * time) / TYPING_TIME;
    this.opacity = Math.min(1, time * 5, (TYPING_TIME + READING_TIME - time) * 4);
    this.y = 16 * (1 - this.opacity) ** 2;
  }
}
