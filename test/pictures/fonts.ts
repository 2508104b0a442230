import { Font, TextBlock, Theme } from 'inkframe';
import { MissingCharacters } from '../../src/ui/debug/missing-characters';
import { dejavu } from '../support/text';
import { SAMPLER_TEXT, samplerFont } from '../text/font/colr-builder';

const fromPackage = (name, size, options = {}) =>
  Font.fromPackage(name, { size, systemFallback: false, ...options });
const markup = (text, font) => (g) =>
  g.textBlock(new TextBlock({ font: font(), x: 8, y: 6 }).writeMarkup(text));

export const FONTS = {
  'colr-emoji': markup('Go 🏁 🔥 🗝️\n[size=36]🦊🧙‍♀️🇧🇷[/size]', () =>
    Font.default({ size: 20, fallbacks: [fromPackage('@fontsource/noto-color-emoji', 20)] }),
  ),
  palettes(g) {
    const font = Font.fromBuffer(samplerFont(), { size: 36 });
    const text = [29, 31, 32, 43, 23].map((i) => SAMPLER_TEXT[i]).join('');
    [{}, { palette: 1 }, { paletteColors: { 3: 'white' } }].forEach((colors, row) =>
      g.text(text, 8, row * 30 - 6, { font: font.with(colors) }),
    );
  },
  'family-of-files': markup('Regular, [b]bold[/b],\n[i]italic and\n[b]bold italic[/b][/i]', () =>
    Font.fromFiles(['Serif', 'Serif-Bold', 'Serif-Italic', 'Serif-BoldItalic'].map(dejavu), {
      size: 20,
    }),
  ),
  'family-of-a-package': markup('Lamp [b]Маяк[/b]\n[i]φάρος[/i] Łódź\n[b][i]Hải đăng[/i][/b]', () =>
    fromPackage('@fontsource/inter', 22),
  ),
  'optical-size'(g) {
    const font = fromPackage('@fontsource-variable/inter', 32);
    g.text('Regatta', 8, 6, { font });
    g.text('Regatta', 8, 46, { font: font.with({ opticalSizing: true }) });
  },
  'missing-characters'(g) {
    const list = new MissingCharacters(new Set(['Ж', 'ש', '\u{10ffff}']));
    list.update();
    list.draw(g, new Theme({ font: Font.default({ size: 10 }) }), 4, 8, 152, 20);
  },
  'pixel-font'(g) {
    const font = fromPackage('@fontsource/press-start-2p', 16, {
      pixelFont: true,
      lineSpacing: 10,
    });
    g.text('PRESS\nSTART\nx\u0301 m\u0301 x\u0302y', 0.3, 8, { font, width: 159, align: 'center' });
  },
};
