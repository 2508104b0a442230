import { OptionNames } from '../../core/option-names';
import { invalid, pastLimit } from '../../core/validate';
import { type CharRanges, RANGE_NAMES } from './char-filter';
import { APPLY, Effect } from './effect';
import type { GlyphArt, PostProcessor } from './post-processor';

/** Counting the chains within a chain, and their steps. */
const MAX_STEPS = 256;

const OPTIONS = new OptionNames<CharRanges>('new EffectChain()', RANGE_NAMES);

/**
 * Post-processors that run in order, as one. It also gives character ranges to a custom one.
 *
 * @example
 * new EffectChain([new FillColor({ color: 'gold' }), new Border()], { include: [['0', '9']] });
 */
export class EffectChain extends Effect {
  readonly effects: readonly PostProcessor[];
  override readonly changesAdvance: boolean;
  readonly #steps: number;

  constructor(effects: readonly PostProcessor[], ranges: CharRanges = {}) {
    super(ranges);
    OPTIONS.checkNew(ranges, new.target, EffectChain);
    if (!effects?.every?.((effect) => typeof effect?.process === 'function')) {
      throw invalid('A chain', 'a list of post-processors', effects);
    }
    this.effects = Object.freeze([...effects]);
    this.changesAdvance = effects.some((effect) => effect.changesAdvance !== false);
    this.#steps = effects.reduce(
      (sum, effect) => sum + 1 + (effect instanceof EffectChain ? effect.#steps : 0),
      0,
    );
    if (this.#steps > MAX_STEPS) throw pastLimit('The length of a chain', this.#steps, MAX_STEPS);
  }

  /** @internal */
  protected override [APPLY](glyph: GlyphArt): void {
    for (const effect of this.effects) effect.process(glyph);
  }
}
