import type { CharRange } from '../text/effects/char-filter';
import { EffectChain } from '../text/effects/effect-chain';
import { Flatten } from '../text/effects/flatten';
import type { PostProcessor } from '../text/effects/post-processor';
import { isNested } from './calls';
import type { ContextObject } from './context-object';
import { ErrorCode, ObjectType } from './enums';
import type { ImageObject } from './image-object';
import { Owned, resolver } from './objects';

const FLATTEN = new Flatten();

/** Counts changes to the processors that custom ones have run, which outdate their glyphs too. */
let revision = 0;

export class ProcessorObject extends Owned<ObjectType.ObjTypePostProcessor> {
  readonly ranges = { include: [] as CharRange[], exclude: [] as CharRange[] };
  /** Whether `ltsPostProcessorExecute` has run it. */
  executed = false;
  ownedPattern: ImageObject | undefined;
  private chain: EffectChain | undefined;
  private chainRevision = 0;

  constructor(
    context: ContextObject,
    private readonly step: PostProcessor,
    private readonly custom = false,
  ) {
    super(ObjectType.ObjTypePostProcessor, context);
  }

  /** The engine's effect. Glyph images are cached by its identity, so each change makes a new one. */
  get effect(): PostProcessor {
    if (!this.chain || (this.custom && this.chainRevision !== revision)) {
      this.chain = new EffectChain([this.step, FLATTEN], this.ranges);
      this.chainRevision = revision;
    }
    return this.chain;
  }

  /** Whether it may treat one character unlike another. */
  get isSelective(): boolean {
    return this.custom || this.ranges.include.length + this.ranges.exclude.length > 0;
  }

  changed(): void {
    this.chain = undefined;
    // What a callback changes as it works is part of that work.
    if (this.executed && !isNested()) revision++;
  }

  protected override release(): void {
    this.changed();
    this.ownedPattern?.discard();
  }
}

export const processorOf = resolver(
  ProcessorObject,
  'post-processor',
  ErrorCode.ErrInvalidPostProcHandle,
);
