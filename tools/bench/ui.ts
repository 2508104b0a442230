// A frame of a scrolling panel with 100 buttons and with 10,000, and of keys in a very long line.
import { Application, Button, type Graphics, Panel, TextField, UiScene } from 'inkframe';
import { median, report } from './statistics';

const WARM_UP = 150;
const FRAMES = 300;
const MAX_RATIO = 1.5;
const FRAME_MS = 1000 / 60;

interface Case {
  readonly scene: UiScene;
  readonly times: number[];
  act(app: Application, frame: number): void;
}

function buttons(count: number): Case {
  const children = Array.from(
    { length: count },
    (_, i) => new Button({ text: `Button ${i % 100}` }),
  );
  const panel = new Panel({ scroll: true, width: 300, height: 560, children });
  const act = ({ input }: Application, frame: number): void => {
    panel.scrollY = (count - 100) * 24 + frame * 7;
    input.push({ type: 'mouseMove', x: 100, y: 100 + (frame % 300), dx: 0, dy: 1 });
  };
  return { scene: new UiScene({ children: [panel] }), times: [], act };
}

function longLine(typing: boolean): Case {
  const value = ''.padEnd(99_000, 'The lamplighter walked the length of the quay. ');
  const field = new TextField({ value, width: 600 });
  const scene = new UiScene({ children: [field] });
  field.focus();
  field.select(value.length / 2);
  const act = ({ input }: Application): void =>
    input.push(
      typing ? { type: 'text', text: 'a' } : { type: 'keyDown', code: 'ArrowRight', key: 'right' },
    );
  return { scene, times: [], act };
}

class Bench extends Application {
  private readonly cases = [buttons(100), buttons(10_000), longLine(true), longLine(false)];
  private frame = 0;

  /** The cases take turns, so that a change in the machine's load falls on all alike. */
  override draw(g: Graphics): void {
    const { cases } = this;
    const round = Math.floor(this.frame / cases.length);
    const { scene, times } = cases[this.frame++ % cases.length];
    const start = performance.now();
    scene.handleInput(this.input);
    scene.update(1 / 60);
    scene.draw(g);
    if (round >= WARM_UP) times.push(performance.now() - start);
    cases[this.frame % cases.length].act(this, round);
    if (this.frame !== cases.length * (WARM_UP + FRAMES)) return;

    const [few, many, key, arrow] = cases.map((each) => median(each.times));
    const ratio = `${(many / few).toFixed(2)} times as much`;
    report(
      `100 buttons: ${few.toFixed(3)} ms, 10,000: ${many.toFixed(3)} ms, ${ratio}`,
      many <= MAX_RATIO * few,
    );
    report(
      `99,000 characters in a line: ${key.toFixed(2)} ms a key, ${arrow.toFixed(2)} ms an arrow`,
      Math.max(key, arrow) < FRAME_MS,
    );
    this.quit();
  }
}

process.env.GALLIUM_NOOP ??= '1';
void new Bench({ width: 800, height: 600, fps: 0, vsync: false, runInBackground: true }).run();
