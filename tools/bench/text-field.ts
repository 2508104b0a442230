// Times a keystroke in long documents, with the frame that shows it: npx ts-node tools/bench/text-field.ts
import { Application, type Graphics, TextField, UiScene } from 'inkframe';

const SENTENCE = 'The lamplighter walked the length of the quay at dusk. ';
const PARAGRAPH = `${SENTENCE.repeat(8)}\n`;
const DOCUMENTS: Record<string, string> = {
  '1,000 characters': ''.padEnd(1000, PARAGRAPH),
  '100,000 characters': ''.padEnd(100_000, PARAGRAPH),
  '990,000 characters': ''.padEnd(990_000, PARAGRAPH),
  '100,000 in one paragraph': ''.padEnd(100_000, SENTENCE),
};
const KEYSTROKES = 61;

class Typist extends Application {
  private readonly scene = new UiScene();
  private readonly field = this.scene.add(
    new TextField({ multiline: true, width: 800, height: 600 }),
  );
  private readonly waiting = Object.entries(DOCUMENTS);
  private readonly results: Record<string, object> = {};
  private times: number[] = [];

  override draw(g: Graphics): void {
    const { scene, field, times } = this;
    if (this.waiting.length === 0) return;
    const [name, text] = this.waiting[0];
    const start = performance.now();
    if (times.length === 0) {
      field.value = text;
      field.focus();
      field.select(text.length / 2);
    }
    scene.handleInput(this.input);
    scene.update(1 / 60);
    scene.draw(g);
    times.push(performance.now() - start);
    this.input.push({ type: 'text', text: SENTENCE[times.length % SENTENCE.length] });
    if (times.length <= KEYSTROKES) return;

    if (field.value.length < text.length + KEYSTROKES) throw new Error('Keystrokes were lost');
    const [opening, ...keys] = times;
    const median = keys.sort((a, b) => a - b)[KEYSTROKES >> 1];
    this.results[name] = { 'opening, ms': Math.round(opening), 'key, ms': +median.toFixed(2) };
    this.times = [];
    this.waiting.shift();
    if (this.waiting.length > 0) return;
    console.table(this.results);
    this.quit();
  }
}

void new Typist({ title: 'Text field', width: 800, height: 600 }).run();
