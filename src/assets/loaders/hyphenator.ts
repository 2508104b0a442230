import { Hyphenator } from '../../text/unicode/hyphenator';
import type { AssetLoader } from '../loader';

export const hyphenatorLoader: AssetLoader<Hyphenator> = {
  kind: 'hyphenator',
  section: 'hyphenators',
  // eslint-disable-next-line require-yield -- A language's patterns are small, and are read at once.
  *load({ file }) {
    return Hyphenator.fromFile(file);
  },
};
