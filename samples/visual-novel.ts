// One scene told in three languages at once: typed, paged and animated, with links, ruby and icons.
// Space or A goes on. Click a link, or reach it with Tab or the D-pad and press Enter.
import {
  Application,
  Font,
  Gradient,
  type Graphics,
  Image,
  Label,
  type LabelOptions,
  Sound,
  type TextAnimation,
  Typewriter,
  UiScene,
} from 'inkframe';

const SCRIPTS = {
  en: [
    'The [link=light]north light[/link] is [shake][color=#ff8f7a]out[/color][/shake], and the ferry is [wave]still at sea[/wave]! ' +
      'Take this [icon=gem] [link=glass][rainbow]tide glass[/rainbow][/link] to the 9[sup]th[/sup] floor.[page]' +
      'Listen[speed=0.15]...[/speed][pause=0.4][event=thunder] [pulse][b]Thunder.[/b][/pulse] [fade]The fog is coming in.[/fade]',
    '[align=center][background=#ffffff22] Chapter 2 [/background]\n[hop]Up the stairs![/hop][/align]',
  ],
  ja: [
    '「[link=light][ruby=きた]北[/ruby]の[ruby=とうだい]灯台[/ruby][/link]が[shake][color=#ff8f7a][ruby=き]消[/ruby]えた[/color][/shake]！」「フェリーは[wave]まだ[ruby=うみ]海[/ruby]の[ruby=うえ]上[/ruby][/wave]だ。' +
      'この[icon=gem][link=glass][rainbow][ruby=タイドグラス]潮硝子[/ruby][/rainbow][/link]を[ruby=きゅうかい]九階[/ruby]まで[ruby=とど]届[/ruby]けてくれ。」[page]' +
      '「[ruby=き]聞[/ruby]け[speed=0.15]……[/speed][pause=0.4][event=thunder][pulse][b][ruby=かみなり]雷[/ruby]だ。[/b][/pulse][fade][ruby=きり]霧[/ruby]が[ruby=で]出[/ruby]てきた。[/fade]」',
    '[align=center][background=#ffffff22] 第二章 [/background]\n[hop][ruby=かいだん]階段[/ruby]を[ruby=のぼ]上[/ruby]れ！[/hop][/align]',
  ],
  ar: [
    '[shake][color=#ff8f7a]انطفأت[/color][/shake] [link=light]المنارة الشمالية[/link]، والعبّارة [wave]ما زالت في البحر[/wave]! ' +
      'خذ [icon=gem] [link=glass][rainbow]زجاجة المدّ[/rainbow][/link] إلى الطابق التاسع.[page]' +
      'اسمع[speed=0.15]...[/speed][pause=0.4][event=thunder] [pulse][b]إنه الرعد.[/b][/pulse] [fade]الضباب يقترب.[/fade]',
    '[align=center][background=#ffffff22] الفصل الثاني [/background]\n[hop]اصعد الدرج![/hop][/align]',
  ],
};
const NOTES: Record<string, string> = {
  light: 'The north light has marked the reef for two hundred years.',
  glass: 'Tide glass holds the daylight, and gives it back in fog.',
};

/** A tag of our own. */
const hop: TextAnimation = (c) => {
  c.offsetY -= 5 * Math.abs(Math.sin(4 * c.time - 0.3 * c.index));
  c.rotation += 0.08 * Math.cos(4 * c.time - 0.3 * c.index);
};

/** The whole dialogue box. It says its lines one after another, a page at a time. */
class DialogueBox extends Label {
  readonly writer = new Typewriter(this, { speed: 36, appear: 'rise' });
  private readonly lines: string[];

  constructor(lines: string[], options: LabelOptions) {
    super({ text: lines[0], markup: true, lineHeight: 38, skipInk: true, ...options });
    this.lines = lines;
  }

  next(): void {
    if (this.writer.next()) return;
    this.text = this.lines[(this.lines.indexOf(this.text) + 1) % this.lines.length];
    this.writer.restart();
  }

  override update(dt: number): void {
    this.writer.update(dt);
  }

  override paint(g: Graphics): void {
    g.rect(0, 0, this.width, this.height, { color: '#141a2b', radius: 10 });
    super.paint(g);
  }
}

const SKY = Gradient.linear(0, 0, 0, 170, ['#0e1426', '#4b3663']);
const RATE = 48_000;
const BLIP = new Float32Array(1500).map((_, i) => 0.1 * Math.sin(i / 12) * (1 - i / 1500));

class VisualNovel extends Application {
  private readonly ui = new UiScene({
    layout: { direction: 'column', justify: 'end', padding: 20, gap: 10 },
  });
  private readonly note = this.ui.add(
    new Label({
      text: NOTES.light,
      font: Font.default({ size: 24 }),
      color: '#ffc857',
      balanceLines: true,
      layout: { left: 40, top: 44, width: 560 },
    }),
  );
  private readonly boxes: DialogueBox[] = [];
  private lightning = 0;

  override onStartup(): void {
    const gem = new Image(64, 64).fillWith((x, y) =>
      Math.abs(x - 31.5) * 1.3 + Math.abs(y - 31.5) < 31
        ? `hsl(165, 70%, ${80 - y / 1.6}%)`
        : 'transparent',
    );
    const icons = { gem: this.graphics.createTexture(gem) };
    for (const [language, lines] of Object.entries(SCRIPTS)) {
      const box = new DialogueBox(lines, {
        font: Font.default({ size: 22, language }),
        icons,
        animations: { hop },
        linkStyle: { color: '#8fd0ff' },
        height: 108,
        layout: { padding: [16, 24] },
      });
      box.on('link', (id) => (this.note.text = NOTES[id]));
      box.writer.on('event', () => (this.lightning = 1));
      // The scene opens on its first page, already told.
      box.writer.skip();
      this.boxes.push(this.ui.add(box));
    }
    const blip = Sound.fromSamples([BLIP], RATE);
    this.boxes[0].writer.on('character', ({ voiced, index }) => {
      if (voiced && index % 2 === 0) this.audio.play(blip, { pitch: 1 + (index % 5) / 20 });
    });
    this.scenes.push(this.ui);
  }

  override update(dt: number): void {
    this.lightning = Math.max(0, this.lightning - 2 * dt);
    if (!this.keyboard.wasPressed('space') && !this.controllers.get(0)?.wasPressed('a')) return;
    // The three keep in step: while any is typing, the button only completes the page.
    const typing = this.boxes.filter(({ writer }) => writer.typing);
    for (const box of typing.length > 0 ? typing : this.boxes) box.next();
  }

  override draw(g: Graphics): void {
    const color = '#070a14';
    g.rect(0, 0, g.width, 170, { color: SKY });
    g.rect(0, 0, g.width, 170, { color: [1, 1, 1, 0.7 * this.lightning] });
    g.polygon([560, 170, 620, 154, 800, 148, 800, 170], { color });
    g.polygon([676, 154, 684, 62, 704, 62, 712, 154], { color });
    g.rect(686, 44, 16, 18, { color: '#2a2540' });
    g.polygon([680, 44, 694, 32, 708, 44], { color });
  }
}

void new VisualNovel({
  title: 'Visual novel',
  width: 800,
  height: 550,
  clearColor: '#070a14',
}).run();
