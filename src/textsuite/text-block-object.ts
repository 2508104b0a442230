import type { Rgba } from '../core/color';
import type { TextBlock } from '../text/api/text-block';
import { Failure, use } from './calls';
import { ErrorCode, ObjectType } from './enums';
import type { TextBlockFlags } from './flags';
import type { FontObject, Variant } from './font-object';
import { forAll, Owned, resolver } from './objects';
import type { RendererObject } from './renderer-object';

export class BlockObject extends Owned<ObjectType.ObjTypeTextBlock> {
  font: FontObject | undefined;
  color: Rgba = [1, 1, 1, 1];
  private readonly variants = new Set<Variant>();

  constructor(
    readonly renderer: RendererObject,
    readonly block: TextBlock,
    readonly flags: TextBlockFlags,
  ) {
    super(ObjectType.ObjTypeTextBlock, renderer);
  }

  needFont(): FontObject {
    if (!this.font?.alive) {
      throw new Failure(
        ErrorCode.ErrInvalidOperation,
        'The text block has no font. Call ltsTextBlockSetFont first.',
      );
    }
    use(this.font);
    return this.font;
  }

  write(text: string): void {
    const variant = this.idle().needFont().current();
    if (!this.variants.has(variant)) {
      this.variants.add(variant);
      variant.retain();
    }
    this.block.write(text, { font: variant.font, color: this.color });
  }

  protected override release(): void {
    forAll(this.variants, (variant) => variant.release());
  }
}

export const blockOf = resolver(BlockObject, 'text block', ErrorCode.ErrInvalidTextBlockHandle);
