import { checkChoice, invalid } from '../core/validate';

/** A mask of channels. */
export type Channels = `${'r' | ''}${'g' | ''}${'b' | ''}${'a' | ''}`;

/** What a fill does to a channel. `'modulate'` multiplies it. */
export type FillMode = 'ignore' | 'replace' | 'modulate';

/** A mode for each channel. */
export type FillModes = readonly [r: FillMode, g: FillMode, b: FillMode, a: FillMode];

/** Which channels a fill touches, and how. */
export interface FillOptions {
  /** Default: `'rgba'`. */
  channels?: Channels;
  /** One for all channels, or one for each. */
  mode?: FillMode | FillModes;
}

const MODES: readonly FillMode[] = ['ignore', 'replace', 'modulate'];

export function checkChannels(channels: Channels): Channels {
  if (typeof channels === 'string' && /^r?g?b?a?$/.test(channels)) return channels;
  throw invalid('channels', "some of the letters of 'rgba', in that order", channels);
}

export function checkModes(mode: FillMode | FillModes): FillModes {
  const modes = typeof mode === 'string' ? [mode, mode, mode, mode] : mode;
  if (modes?.length !== 4) throw invalid('mode', 'a fill mode, or a list of four', mode);
  return Object.freeze(modes.map((one) => checkChoice('A fill mode', one, MODES))) as FillModes;
}

/** The function that fills a packed colour with another. */
export function mixerFor(options: FillOptions): (old: number, paint: number) => number {
  const { channels = 'rgba', mode = 'replace' } = options;
  checkChannels(channels);
  const modes = checkModes(mode).map((one, i) => (channels.includes('rgba'[i]) ? one : 'ignore'));
  return (old, paint) => {
    let mixed = 0;
    for (let i = 0; i < 4; i++) {
      const a = (old >>> (i * 8)) & 255;
      const b = (paint >>> (i * 8)) & 255;
      const value = modes[i] === 'replace' ? b : modes[i] === 'ignore' ? a : (a * b) / 255 + 0.5;
      mixed |= value << (i * 8);
    }
    return mixed;
  };
}
