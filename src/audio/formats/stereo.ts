const HALF_POWER = Math.SQRT1_2;

/** The speakers of each count of channels, from one up. */
const WAV_ORDER = ['C', 'LR', 'LRC', 'LRLR', 'LRCLR', 'LRC-LR', 'LRC-CLR', 'LRC-LRLR'];
const VORBIS_ORDER = ['C', 'LR', 'LCR', 'LRLR', 'LCRLR', 'LCRLR-', 'LCRLRC-', 'LCRLRLR-'];
/** The speaker of each bit of a channel mask. The fourth is the subwoofer. */
const MASK_BITS = 'LRC-LRLRCLRCLCRLCR';

/** The speakers of a WAV or FLAC file. A mask that leaves a channel unplaced is ignored. */
export function wavSpeakers(count: number, mask = 0): string {
  const named = [...MASK_BITS].filter((_, bit) => mask & (1 << bit)).join('');
  return named.length >= count
    ? named.slice(0, count)
    : (WAV_ORDER[count - 1] ?? '-'.repeat(count));
}

/** The speakers of a Vorbis or Opus stream. */
export function vorbisSpeakers(count: number): string {
  return VORBIS_ORDER[count - 1] ?? '-'.repeat(count);
}

/** Folds surround channels into two. Mono and stereo stay as they are. */
export function atMostStereo(channels: Float32Array[], speakers: string): Float32Array[] {
  if (channels.length <= 2) return channels;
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
