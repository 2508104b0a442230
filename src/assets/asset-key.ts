import type { SpriteAtlas } from '../atlas/sprite-atlas';
import type { Music } from '../audio/music';
import type { Sound } from '../audio/sound';
import { checkString, invalid } from '../core/validate';
import type { Shader } from '../gpu/shader';
import type { Texture, TextureOptions } from '../gpu/texture';
import type { Image } from '../image/image';
import type { Level } from '../levels/level';
import type { Model } from '../scene3d/model';
import type { Font } from '../text/api/font';
import type { Hyphenator } from '../text/unicode/hyphenator';
import type { SceneFile } from '../ui/scene-file/scene-file';
import type { Theme } from '../ui/theme';
import { type AnyLoader, type AssetLoader, labelOf } from './loader';
import { type AtlasAssetOptions, atlasLoader } from './loaders/atlas';
import { musicLoader, soundLoader } from './loaders/audio';
import { bytesLoader, jsonLoader, textLoader } from './loaders/data';
import { fontLoader } from './loaders/font';
import type { FontAssetOptions } from './loaders/font-options';
import { hyphenatorLoader } from './loaders/hyphenator';
import { type LevelAssetOptions, levelLoader } from './loaders/level';
import { materialLibraryLoader } from './loaders/material-library';
import { type ModelAssetOptions, modelLoader } from './loaders/model';
import { imageLoader, textureLoader } from './loaders/picture';
import { sceneLoader, themeLoader } from './loaders/scene';
import { type ShaderAssetOptions, shaderLoader } from './loaders/shader';

/**
 * Names an asset and carries its type. Keys with the same loader and name are interchangeable.
 *
 * @example
 * const HERO = AssetKey.texture('hero');
 * g.sprite(this.assets.get(HERO), 40, 40);
 */
export class AssetKey<T, Options extends object = object> {
  /** A key for a loader of your own. */
  constructor(
    readonly loader: AssetLoader<T, Options>,
    readonly name: string,
  ) {
    if (typeof loader?.load !== 'function')
      throw invalid("A key's loader", 'an AssetLoader', loader);
    checkString('The name of an asset', name);
  }

  static texture(name: string): AssetKey<Texture, Omit<TextureOptions, 'format'>> {
    return new AssetKey(textureLoader, name);
  }

  static image(name: string): AssetKey<Image> {
    return new AssetKey(imageLoader, name);
  }

  /** An `.aseprite` file, or the JSON of Aseprite or TexturePacker with its pictures. */
  static atlas(name: string): AssetKey<SpriteAtlas, AtlasAssetOptions> {
    return new AssetKey(atlasLoader, name);
  }

  static shader(name: string): AssetKey<Shader, ShaderAssetOptions> {
    return new AssetKey(shaderLoader, name);
  }

  static font(name: string): AssetKey<Font, FontAssetOptions> {
    return new AssetKey(fontLoader, name);
  }

  /** A language file of Hyphenopoly. */
  static hyphenator(name: string): AssetKey<Hyphenator> {
    return new AssetKey(hyphenatorLoader, name);
  }

  static model(name: string): AssetKey<Model, ModelAssetOptions> {
    return new AssetKey(modelLoader, name);
  }

  /** A map from Tiled, or a level from LDtk. */
  static level(name: string): AssetKey<Level, LevelAssetOptions> {
    return new AssetKey(levelLoader, name);
  }

  static scene(name: string): AssetKey<SceneFile> {
    return new AssetKey(sceneLoader, name);
  }

  /** The look and sound of widgets, from JSON. */
  static theme(name: string): AssetKey<Theme> {
    return new AssetKey(themeLoader, name);
  }

  static sound(name: string): AssetKey<Sound> {
    return new AssetKey(soundLoader, name);
  }

  static music(name: string): AssetKey<Music> {
    return new AssetKey(musicLoader, name);
  }

  /** `T` is taken on trust. To check a file's content, write a loader. */
  static json<T = unknown>(name: string): AssetKey<T> {
    return new AssetKey(jsonLoader as AssetLoader<T>, name);
  }

  static text(name: string): AssetKey<string> {
    return new AssetKey(textLoader, name);
  }

  static bytes(name: string): AssetKey<Uint8Array> {
    return new AssetKey(bytesLoader, name);
  }

  /** Such as `texture "hero"`. */
  toString(): string {
    return labelOf(this);
  }
}

/** The loaders whose sections no game may take. */
export const FIRST_LOADERS: readonly AnyLoader[] = [
  textureLoader,
  imageLoader,
  fontLoader,
  modelLoader,
  soundLoader,
  musicLoader,
  jsonLoader,
  textLoader,
  bytesLoader,
  shaderLoader,
  sceneLoader,
];

/** A game may have a loader of its own for a section that a later release brought, and it wins. */
export const BUILT_IN_LOADERS: readonly AnyLoader[] = [
  ...FIRST_LOADERS,
  materialLibraryLoader,
  levelLoader,
  atlasLoader,
  hyphenatorLoader,
  themeLoader,
];
