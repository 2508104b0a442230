import type { TextBlock } from '../text/api/text-block';
import type { ContextObject } from './context-object';
import { ErrorCode, ObjectType } from './enums';
import { Owned, resolver } from './objects';

/** What a renderer handle draws with. */
export interface BlockTarget {
  draw(block: TextBlock): void;
  dispose(): void;
}

export class RendererObject extends Owned<ObjectType.ObjTypeRenderer> {
  constructor(
    readonly context: ContextObject,
    readonly target: BlockTarget,
  ) {
    super(ObjectType.ObjTypeRenderer, context);
  }

  protected override release(): void {
    this.target.dispose();
  }
}

export const rendererOf = resolver(RendererObject, 'renderer', ErrorCode.ErrInvalidRendererHandle);
