import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { ReloadObserver } from '../../core/reload-hook';
import { Shader } from '../../gpu/shader';
import type { ShaderText } from '../../gpu/shader-source';
import { Texture } from '../../gpu/texture';
import { Image } from '../../image/image';
import { SceneNode } from '../../scene/scene-node';
import type { FaceSelector } from '../../text/font/face';
import { Font } from '../../text/api/font';
import { Strike } from '../../text/font/strike';
import type { Built } from '../../ui/scene-file/blueprint';
import { SceneFile } from '../../ui/scene-file/scene-file';
import type { Asset } from '../asset';
import { BUILT_IN_LOADERS } from '../asset-key';
import { AssetTable } from '../asset-table';
import type { AnyLoader } from '../loader';
import { fontLoader } from '../loaders/font';
import { textureLoader } from '../loaders/picture';
import { sceneLoader } from '../loaders/scene';
import { shaderLoader } from '../loaders/shader';
import { LiveObjects } from './live-objects';
import { moveContent } from './move-content';
import { TreePatch } from './patch-tree';
import { measureAgain, swapFont } from './swap-font';

/** Whom a reloader works for. */
export interface ReloadHost {
  watch(file: string, kind: 'asset' | 'code'): void;
  /** `subject` stands for what was reloaded, and is the same each time. */
  reloaded(subject: object, file: string): void;
  failed(subject: object, error: unknown): void;
  /** A file is sound, but cannot be shown in place. */
  restart(file: string): void;
}

interface Source {
  readonly files: readonly string[];
  readonly read: () => object;
  /** Of an image's pixels as they were read. */
  readonly digest?: string;
}

/** What depends on one of these holds the very object. Of any other asset it may hold a copy. */
const USED_AS_THEY_ARE: readonly AnyLoader[] = [textureLoader, shaderLoader, fontLoader];

const digestOf = (image: Image): string => createHash('sha1').update(image.data).digest('hex');

/** Knows what came from which file, and puts a file's new content into the objects that exist. */
export class Reloader implements ReloadObserver {
  private readonly live = new LiveObjects();
  private readonly sources = new WeakMap<object, Source>();
  private readonly records = new WeakMap<SceneNode, Built>();
  private readonly roots = new WeakMap<SceneNode, SceneFile>();
  /** The files of an asset's last failed reload, any of which may mend it. */
  private readonly tried = new WeakMap<Asset, string[]>();

  constructor(private readonly host: ReloadHost) {}

  watch(file: string, kind: 'asset' | 'code' = 'asset'): void {
    this.host.watch(file, kind);
  }

  read<T extends object>(paths: readonly (string | undefined)[], read: () => T): T {
    const files = paths.flatMap((path) => (typeof path === 'string' ? resolve(path) : []));
    for (const file of files) this.watch(file);
    const value = read();
    const digest = value instanceof Image ? digestOf(value) : undefined;
    this.sources.set(value, { files, read, digest });
    return value;
  }

  made(object: object, from?: object): void {
    if (from instanceof Image) {
      // Reloading a picture that the game has worked on would undo that work.
      const source = this.sources.get(from);
      if (!source || source.digest !== digestOf(from)) return;
      this.sources.set(object, source);
    } else if (from && object instanceof SceneNode) {
      if (from instanceof SceneFile) this.roots.set(object, from);
      else this.records.set(object, from as Built);
    }
    this.live.add(object);
  }

  /** Reloads all that came from a file. What fails stays as it was. */
  async reload(file: string): Promise<void> {
    const managed = new Set<unknown>();
    for (const table of this.live.all(AssetTable)) {
      for (const asset of table.all()) {
        const affected = asset.files.has(file) || this.tried.get(asset)?.includes(file);
        if (affected) await this.reloadAsset(table, asset, file);
        if (asset.files.has(file) && asset.value instanceof Font) {
          managed.add(asset.value.strike.select);
        }
      }
    }
    for (const texture of this.live.all(Texture)) {
      if (!texture.disposed) this.reread(texture, file, (image: Image) => texture.replace(image));
    }
    for (const shader of this.live.all(Shader)) {
      if (!shader.disposed)
        this.reread(shader.text, file, (text: ShaderText) => shader.replace(text));
    }
    const strikes = this.live.all(Strike).filter((strike) => !strike.disposed);
    for (const select of new Set(strikes.map((strike) => strike.select))) {
      if (managed.has(select)) continue;
      this.reread(select, file, (next: FaceSelector) => swapFont(this.live, select, next));
    }
    measureAgain(this.live);
  }

  private reread<T extends object>(key: object, file: string, swap: (next: T) => void): void {
    const source = this.sources.get(key);
    if (!source?.files.includes(file)) return;
    try {
      const next = source.read() as T;
      swap(next);
      this.sources.set(next, source);
      this.host.reloaded(source, file);
    } catch (error) {
      this.host.failed(source, error);
    }
  }

  private async reloadAsset(table: AssetTable, asset: Asset, file: string): Promise<void> {
    await asset.settled;
    const trial = table.loadAgain(asset);
    await trial.settled;
    try {
      if (table.find(asset.key) !== asset) return;
      trial.result();
      if (trial.closure().has(asset)) throw asset.named('it needs itself.');
      if (!this.swap(asset, trial)) return this.host.restart(file);
      table.inherit(asset, trial);
      this.tried.delete(asset);
      this.host.reloaded(asset, file);
    } catch (error) {
      this.tried.set(
        asset,
        [...trial.closure()].flatMap(({ files }) => [...files]),
      );
      return this.host.failed(asset, error);
    } finally {
      table.collect(trial);
    }
    if (USED_AS_THEY_ARE.includes(asset.key.loader)) return;
    for (const dependent of [...asset.dependents]) {
      if (table.find(dependent.key) === dependent) await this.reloadAsset(table, dependent, file);
    }
  }

  /** Moves the value of a second load into an asset. Returns false if it cannot change in place. */
  private swap(asset: Asset, trial: Asset): boolean {
    const { key, state, value } = asset;
    const { loader } = key;
    const next = trial.value;
    if (state !== 'loaded') return false;
    if (loader.reload) {
      if (loader.reload(value, next) === false) return false;
      trial.disown();
    } else if (Object.is(value, next)) trial.disown();
    else if (loader === textureLoader) (value as Texture).replace((next as Texture).read());
    else if (loader === shaderLoader) (value as Shader).replace((next as Shader).text);
    else if (loader === sceneLoader) return this.swapScene(value as SceneFile, next as SceneFile);
    else if (loader === fontLoader) {
      swapFont(this.live, (value as Font).strike.select, (next as Font).strike.select);
      // A frame may be drawn before the other assets have been reloaded.
      measureAgain(this.live);
    } else return this.swapContent(asset, trial);
    return true;
  }

  private swapContent(asset: Asset, trial: Asset): boolean {
    const { value, holders } = asset;
    const next = trial.value;
    const isOwn = !BUILT_IN_LOADERS.includes(asset.key.loader);
    const former = isOwn ? moveContent(value, next) : undefined;
    if (former) trial.value = former;
    // Another value will do where only loaders hold the old one, as they are about to run again.
    else if (holders.size === 0 || (isOwn && Object(value) !== value)) {
      [asset.value, trial.value] = [next, value];
    } else return false;
    // The game may still draw a part of the old content, so that is freed with the asset.
    if (asset.key.loader.dispose) {
      trial.dependents.add(asset);
      asset.dependencies.add(trial);
    }
    return true;
  }

  private swapScene(file: SceneFile, { blueprint }: SceneFile): boolean {
    file.blueprint = blueprint;
    const roots = this.live.all(SceneNode).filter((node) => this.roots.get(node) === file);
    return roots.every((root) => new TreePatch(this.records, root).apply(blueprint));
  }
}
