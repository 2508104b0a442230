import type { ObjectType } from './enums';

declare const kind: unique symbol;

/** Stands for an object of the library. It has no members to use. */
export interface Handle<Kind extends ObjectType = ObjectType> {
  readonly [kind]: Kind;
}

/** A context, which owns all that is made in it. */
export type ContextHandle = Handle<ObjectType.ObjTypeContext>;
/** A GL, GLES or custom renderer. */
export type RendererHandle = Handle<ObjectType.ObjTypeRenderer>;
/** What opens fonts. */
export type FontCreatorHandle = Handle<ObjectType.ObjTypeFontCreator>;
/** A font at one size and style. */
export type FontHandle = Handle<ObjectType.ObjTypeFont>;
/** A block of text, open until it is ended or aborted. */
export type TextBlockHandle = Handle<ObjectType.ObjTypeTextBlock>;
/** An image in one of the four formats. */
export type ImageHandle = Handle<ObjectType.ObjTypeImage>;
/** What changes a font's glyph images. */
export type PostProcessorHandle = Handle<ObjectType.ObjTypePostProcessor>;
/** The character code and metric of a glyph, as callbacks get it. */
export type CharHandle = Handle<ObjectType.ObjTypeChar>;

/** Whatever a custom renderer's `CreateRef` returns. */
export type RenderRefHandle = unknown;
