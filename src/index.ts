export * from './text';
export { Application } from './app/application';
export type { ApplicationOptions } from './app/options';
export { Texture, type TextureFilter, type TextureOptions } from './gpu/texture';
export { type FrameStats, Graphics } from './graphics/graphics';
export type { RectOptions } from './graphics/rect';
export type { SpriteOptions } from './graphics/sprite';
export { Keyboard } from './input/keyboard';
export type { Key } from './input/keys';
