import { InkframeError, type Saves, type SaveSlot } from 'inkframe';
import type { Controls } from './controls';
import { LANGUAGES, type LanguageCode } from './words/languages';

interface ProfileData {
  best: number;
  language: LanguageCode;
  music: number;
  sounds: number;
  bindings?: unknown;
}

function validate(value: unknown): ProfileData {
  const data = value as ProfileData;
  const isVolume = (volume: number): boolean =>
    Number.isFinite(volume) && volume >= 0 && volume <= 1;
  if (!Number.isInteger(data.best)) throw new Error('"best" must be a whole number');
  if (!Object.hasOwn(LANGUAGES, data.language)) throw new Error('"language" must be en, ja or ar');
  if (!isVolume(data.music) || !isVolume(data.sounds)) throw new Error('volumes are from 0 to 1');
  return data;
}

/** The high score and the settings. A save that fails is reported, and never stops the game. */
export class Profile {
  data: ProfileData = { best: 0, language: 'en', music: 0.7, sounds: 0.8 };
  private readonly slot: SaveSlot<ProfileData>;

  constructor(
    saves: Saves,
    private readonly controls: Controls,
  ) {
    this.slot = saves.slot('profile', { validate });
  }

  load(): void {
    try {
      this.data = this.slot.load() ?? this.data;
      if (this.data.bindings) this.controls.restore(this.data.bindings);
    } catch (error) {
      if (!(error instanceof InkframeError)) throw error;
      const kept = error.code === 'bad-data' ? ` It is kept at ${this.slot.setAside()}.` : '';
      console.warn(error.message + kept);
    }
  }

  save(): void {
    try {
      this.slot.save({ ...this.data, bindings: this.controls.toJSON() });
    } catch (error) {
      if (!(error instanceof InkframeError)) throw error;
      console.warn(error.message);
    }
  }

  /** Returns whether the score is a new record. */
  submit(score: number): boolean {
    if (score <= this.data.best) return false;
    this.data.best = score;
    this.save();
    return true;
  }
}
