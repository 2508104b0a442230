import { join } from 'node:path';
import { Border, Font, FillGradient, Shadow, Theme } from 'inkframe';
import { arabic } from './arabic';
import { english, type Words } from './english';
import { japanese } from './japanese';

export const GOLD = '#ffc860';
export const MIST = '#a9b8dc';

const GILT = [
  new FillGradient({ colors: ['#fffbe6', '#ffd27a', '#ff9440'] }),
  new Border({ width: 1.5, color: '#3a1a08' }),
  new Shadow({ radius: 12, offset: [0, 0], color: '#ff8a3070' }),
];

const fontFile = (name: string): string => join(__dirname, '../fonts', name);
// DejaVu, which comes with Inkframe, has no Japanese, and its serif face has no Arabic.
const JAPANESE = Font.fromFiles(['japanese.otf', 'japanese-bold.otf'].map(fontFile));
const ARABIC = Font.fromFile(fontFile('arabic-bold.ttf'));

/** A language's words, with the fonts and the direction that suit them. */
export class Language {
  readonly theme: Theme;
  readonly fonts: Record<'body' | 'small' | 'heading' | 'title', Font>;
  readonly number: (value: number) => string;

  constructor(
    readonly words: Words,
    locale: string,
    readonly rtl = false,
  ) {
    const shipped = { language: locale, fallbacks: [JAPANESE, ARABIC], systemFallback: false };
    const body = Font.default({ ...shipped, size: 17 });
    const serif = Font.fromName('DejaVu Serif', { ...shipped, bold: true, effects: GILT });
    const edged = [new Border({ width: 1.5, color: '#070b1cd0' })];
    this.fonts = {
      body,
      small: body.with({ size: 14, effects: edged }),
      heading: serif.with({ size: 30 }),
      title: serif.with({ size: 62 }),
    };
    this.number = new Intl.NumberFormat(locale).format;
    this.theme = new Theme({
      font: body,
      panel: '#0c1430ee',
      control: '#1b2850d8',
      border: '#3a4c84',
      accent: GOLD,
      accentText: '#2a1804',
      focus: '#fff3d0',
      shadow: 'transparent',
      radius: 10,
    });
  }
}

export const LANGUAGES = {
  en: new Language(english, 'en'),
  ja: new Language(japanese, 'ja'),
  ar: new Language(arabic, 'ar-u-nu-latn', true),
};

export type LanguageCode = keyof typeof LANGUAGES;
