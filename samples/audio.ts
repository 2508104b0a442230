// A keyboard of plucked strings made in code, over a looping chord: pitch, pan, fades and effects.
import { Application, Font, type Graphics, Sound } from 'inkframe';

const RATE = 44_100;
const KEYS = ['a', 's', 'd', 'f', 'g', 'h', 'j', 'k'] as const;
const SEMITONES = [0, 2, 4, 5, 7, 9, 11, 12];
const TUNE = [0, 2, 4, 7];

const sine = (hertz: number, t: number): number => Math.sin(2 * Math.PI * hertz * t);
const pluck = (t: number): number =>
  0.3 * sine(262, t) * Math.exp(-5 * t) + 0.2 * sine(524, t) * Math.exp(-9 * t);
const chord = (t: number): number => 0.06 * (sine(131, t) + sine(165, t) + sine(196, t));

function oneSecondOf(wave: (t: number) => number): Sound {
  return Sound.fromSamples([new Float32Array(RATE).map((_, i) => wave(i / RATE))], RATE);
}

class Strings extends Application {
  private readonly note = oneSecondOf(pluck);
  private readonly title = Font.default({ size: 28 });
  private readonly ages = KEYS.map(() => Infinity);
  private time = 0;
  private beat = 0;

  override onStartup(): void {
    this.audio.play(oneSecondOf(chord), { loop: true, fadeIn: 2, bus: 'music' });
    this.audio.bus('sounds').reverb = 0.3;
    // The chord steps back while a string rings.
    this.audio.bus('music').duckUnder(this.audio.bus('sounds'), { volume: 0.5 });
  }

  override update(dt: number): void {
    this.time += dt;
    if (this.beat < TUNE.length && this.time > this.beat * 0.14) this.strike(TUNE[this.beat++]);
    KEYS.forEach((key, i) => {
      this.ages[i] += dt;
      if (this.keyboard.wasPressed(key)) this.strike(i);
    });
    const music = this.audio.bus('music');
    if (this.keyboard.wasPressed('space')) music.fadeTo(music.volume > 0 ? 0 : 1, 1);
  }

  override draw(g: Graphics): void {
    g.text('Eight strings', 40, 24, { font: this.title });
    g.text('A to K pluck. Space fades the chord in and out.', 40, 62, { color: '#93a1bd' });
    KEYS.forEach((key, i) => {
      const x = 75 + i * 70;
      const swing = 26 * Math.exp(-2.5 * this.ages[i]);
      const color = `hsl(${190 + i * 24}, 85%, ${swing > 1 ? 68 : 36}%)`;
      for (let y = 0; y < 200; y++) {
        const bend = swing * sine(1 / 400, y) * sine((4 + i) / 200, y + this.time * 300);
        g.rect(x + bend - 1.5, 104 + y, 3, 2, { color });
      }
      g.text(key.toUpperCase(), x - 20, 318, { width: 40, align: 'center', color });
    });
  }

  private strike(string: number): void {
    this.audio.play(this.note, { pitch: 2 ** (SEMITONES[string] / 12), pan: (string - 3.5) / 5 });
    this.ages[string] = 0;
  }
}

void new Strings({ title: 'Audio', width: 640, height: 360, clearColor: '#11151f' }).run();
