import type { ObjectType } from './enums';

declare const kind: unique symbol;

/** Stands for an object of the library. It has no members to use. */
export interface Handle<Kind extends ObjectType = ObjectType> {
  readonly [kind]: Kind;
}

export type ContextHandle = Handle<ObjectType.ObjTypeContext>;
export type RendererHandle = Handle<ObjectType.ObjTypeRenderer>;
export type FontCreatorHandle = Handle<ObjectType.ObjTypeFontCreator>;
export type FontHandle = Handle<ObjectType.ObjTypeFont>;
export type TextBlockHandle = Handle<ObjectType.ObjTypeTextBlock>;
export type ImageHandle = Handle<ObjectType.ObjTypeImage>;
export type PostProcessorHandle = Handle<ObjectType.ObjTypePostProcessor>;
export type CharHandle = Handle<ObjectType.ObjTypeChar>;

/** Whatever a custom renderer's `CreateRef` returns. */
export type RenderRefHandle = unknown;
