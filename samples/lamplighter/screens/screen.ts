import {
  Button,
  type Graphics,
  Label,
  type LabelOptions,
  type SceneNode,
  UiScene,
  type UiSceneOptions,
} from 'inkframe';
import { SIZE } from '../constants';
import type { Lamplighter } from '../game';
import type { Words } from '../words/english';
import type { Language } from '../words/languages';

/** A key of the language's words, or a text that is worked out. */
type Phrase = keyof Words | ((language: Language) => string);

export const FADE = { transition: 'fade', duration: 0.25 } as const;

/** A scene whose texts, fonts and direction follow the game's language as it changes. */
export class Screen extends UiScene {
  private readonly writers: ((language: Language) => void)[] = [];
  private written: Language | undefined;

  constructor(
    protected readonly game: Lamplighter,
    options: UiSceneOptions = {},
  ) {
    super({ designSize: SIZE, scaling: 'letterbox', ...options });
  }

  /** A covered screen is drawn but not updated, so this is the place to catch up. */
  override draw(g: Graphics): void {
    this.write();
    super.draw(g);
  }

  override update(dt: number): void {
    this.write();
    super.update(dt);
  }

  protected label(
    phrase: Phrase,
    font: keyof Language['fonts'] = 'body',
    options: LabelOptions = {},
  ): Label {
    const label = new Label(options);
    this.writers.push((language) => (label.font = language.fonts[font]));
    return this.say(label, phrase);
  }

  protected button(key: keyof Words, onClick: () => void, primary = false): Button {
    return this.say(this.audible(new Button({ name: key, primary, onClick })), key);
  }

  protected audible(button: Button): Button {
    button.on('blur', () => this.game.jukebox.play('tick'));
    button.on('click', () => this.game.jukebox.play('tick', 3));
    return button;
  }

  protected say<T extends SceneNode & { text: string }>(node: T, phrase: Phrase): T {
    this.writers.push((language) => {
      node.text = typeof phrase === 'string' ? language.words[phrase] : phrase(language);
    });
    return node;
  }

  private write(): void {
    const { language } = this.game;
    if (language !== this.written) {
      this.written = language;
      this.theme = language.theme;
      this.layout = { ...this.layout, mirrored: language.rtl };
    }
    for (const writer of this.writers) writer(language);
  }
}
