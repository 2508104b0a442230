import type { Font } from '../text/api/font';
import type { PostProcessor } from '../text/effects/post-processor';
import { type InternalFontStyle, WHOLE_METRICS } from '../text/font/font-settings';
import type { ContextObject } from './context-object';
import { type AntiAliasing, ErrorCode, ObjectType } from './enums';
import { forAll, Owned, resolver } from './objects';
import type { ProcessorObject } from './post-processor-object';

/** Lets a program switch between a few settings without losing their glyph images. */
const MAX_VARIANTS = 8;

/** An engine font for one state of a handle. Open blocks keep it, so that their text stays as written. */
export class Variant {
  private users = 1;

  constructor(
    readonly font: Font,
    readonly key: string,
    readonly effect: PostProcessor | undefined,
  ) {}

  retain(): void {
    this.users++;
  }

  release(): void {
    if (--this.users === 0) this.font.dispose();
  }
}

export class FontObject extends Owned<ObjectType.ObjTypeFont> {
  readonly spacing = { tabWidth: 4, letterSpacing: 0, lineSpacing: 0 };
  processor: ProcessorObject | undefined;
  private readonly variants: Variant[] = [];

  constructor(
    readonly context: ContextObject,
    readonly base: Font,
    readonly style: number,
    readonly antiAliasing: AntiAliasing,
    readonly name: string,
  ) {
    super(ObjectType.ObjTypeFont, context);
  }

  /** The engine font for the present settings. */
  current(): Variant {
    const { spacing, variants } = this;
    const { defaultChar } = this.context;
    const processor = this.processor?.alive ? this.processor : undefined;
    const effect = processor?.effect;
    const key = `${spacing.tabWidth} ${spacing.letterSpacing} ${spacing.lineSpacing} ${defaultChar}`;
    const known = variants.find((variant) => variant.key === key && variant.effect === effect);
    if (known) return known;
    if (variants.length === MAX_VARIANTS) variants.shift()?.release();
    // A ligature is one image, so its letters could not be processed apart.
    const features = processor?.isSelective ? { liga: false, clig: false } : undefined;
    const effects = effect ? [effect] : [];
    const style: InternalFontStyle = {
      ...spacing,
      defaultChar,
      features,
      effects,
      [WHOLE_METRICS]: true,
    };
    const font = this.base.with(style);
    const variant = new Variant(font, key, effect);
    variants.push(variant);
    return variant;
  }

  /** Rounded up, so that the text fits a block of this width. */
  widthOf(text: string): number {
    return Math.max(0, Math.ceil(this.current().font.measure(text).width));
  }

  protected override release(): void {
    try {
      forAll(this.variants, (variant) => variant.release());
    } finally {
      this.base.dispose();
    }
  }
}

export const fontOf = resolver(FontObject, 'font', ErrorCode.ErrInvalidFontHandle);
