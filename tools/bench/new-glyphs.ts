// A frame that shows 1,000 new Chinese characters, in a fresh process each time. Opening the window
// and the font is not counted. As a process's first frame, all else is cold: the JIT, the shaper,
// the line breaker and the shader. As its second, it follows a frame of 24 other characters.
import { execFileSync } from 'node:child_process';
import { Border, Font, GameWindow, Shadow } from 'inkframe';
import { median, report } from './statistics';

const RUNS = 5;
const TARGETS = { plain: 60, effects: 150 };

/** Characters from all over the Han block, with a comma after every twelve. */
function chinese(length: number, first: number): string {
  const codes = Array.from({ length }, (_, i) => first + i * 20);
  return String.fromCodePoint(...codes).replace(/.{12}/g, '$&，');
}

function measure(style: string, frame: string): number[] {
  const window = new GameWindow({ width: 1280, height: 720, pixelScale: 1, vsync: false });
  const effects = style === 'effects' ? [new Border(), new Shadow()] : undefined;
  const opening = performance.now();
  const font = Font.fromName('Noto Sans CJK SC', { size: 16, effects });
  const opened = performance.now();
  const show = (text: string, width: number): number => {
    const start = performance.now();
    window.render((g) => g.text(text, 0, 0, { font, width }));
    window.present();
    return performance.now() - start;
  };
  if (frame === 'second') show(chinese(24, 0x4e01), 200);
  const time = show(chinese(1000, 0x4e00), 1280);
  window.dispose();
  return [time, opened - opening];
}

function compare(frame: string): void {
  for (const [style, target] of Object.entries(TARGETS)) {
    const runs = Array.from({ length: RUNS }, () => {
      const args = [...process.execArgv, __filename, style, frame];
      return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as number[];
    });
    const [time, opening] = [0, 1].map((i) => median(runs.map((run) => run[i])));
    const all = runs.map((run) => run[0].toFixed(0)).join(', ');
    const line = `${time.toFixed(0)} ms (${all}), after ${opening.toFixed(0)} ms to open the font`;
    report(`${style}, as the ${frame} frame: ${line}`, time < target);
  }
}

process.env.GALLIUM_NOOP ??= '1';
const [style, frame] = process.argv.slice(2);
if (style) console.log(JSON.stringify(measure(style, frame)));
else ['first', 'second'].forEach(compare);
