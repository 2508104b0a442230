const HALF_POWER = Math.SQRT1_2;

/** The speakers of each channel count: left, right, centre, or low-frequency (dropped). */
export type SpeakerOrder = readonly string[];
export const WAV_ORDER: SpeakerOrder = ['LRC', 'LRLR', 'LRCLR', 'LRC-LR', 'LRC-CLR', 'LRC-LRLR'];
export const VORBIS_ORDER: SpeakerOrder = ['LCR', 'LRLR', 'LCRLR', 'LCRLR-', 'LCRLRC-', 'LCRLRLR-'];

/** Folds surround channels into two. Mono and stereo stay as they are. */
export function atMostStereo(channels: Float32Array[], order: SpeakerOrder): Float32Array[] {
  if (channels.length <= 2) return channels;
  const speakers = order[channels.length - 3];
  return ['L', 'R'].map((side) => {
    const sum = new Float32Array(channels[0].length);
    channels.forEach((samples, channel) => {
      if (speakers[channel] !== side && speakers[channel] !== 'C') return;
      const gain = channel === speakers.indexOf(side) ? 1 : HALF_POWER;
      for (let i = 0; i < sum.length; i++) sum[i] += samples[i] * gain;
    });
    return sum;
  });
}
