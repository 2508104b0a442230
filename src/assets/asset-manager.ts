import { resolve } from 'node:path';
import type { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { reloadHook } from '../core/reload-hook';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkString,
  disposedError,
  invalid,
} from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { Asset } from './asset';
import { locate } from './asset-files';
import { type AssetKey, BUILT_IN_LOADERS, FIRST_LOADERS } from './asset-key';
import { AssetTable } from './asset-table';
import type { AnyKey, AnyLoader, AssetLoader, AssetSource } from './loader';
import { readManifest, RESERVED_SECTIONS } from './manifest';
import { Scheduler } from './scheduler';

/** Options of an {@link AssetManager}. */
export interface AssetManagerOptions {
  /** Where relative paths start. Default: the working directory. */
  directory?: string;
  /** Needed for textures. */
  graphics?: Graphics;
}

const MANAGER_OPTIONS = new OptionNames<AssetManagerOptions>('new AssetManager()', {
  directory: true,
  graphics: true,
});

const BY_CODE = '';

/**
 * Loads, keeps and frees a game's files. An application has one as `assets`.
 *
 * @example
 * void this.assets.loadManifest('assets.json');
 * // Later, once this.assets.pending is 0:
 * g.sprite(this.assets.get(AssetKey.texture('hero')), 40, 40);
 */
export class AssetManager {
  /** The absolute path of the folder where relative paths start. */
  readonly directory: string;
  /** @internal */
  readonly scheduler = new Scheduler((asset) => this.#finished(asset));
  readonly #table: AssetTable;
  readonly #loaders = new Map<string, AnyLoader>(BUILT_IN_LOADERS.map((l) => [l.section, l]));
  readonly #listeners = new Set<(error: InkframeError) => void>();
  readonly #pending = new Set<Asset>();
  /** How many assets were asked for since none was pending. */
  #requested = 0;
  #disposed = false;

  constructor(options?: AssetManagerOptions);
  /** @internal For an application, whose window opens later. */
  constructor(options: AssetManagerOptions, graphics: () => Graphics | undefined);
  constructor(options: AssetManagerOptions = {}, graphics = () => options.graphics) {
    MANAGER_OPTIONS.checkNew(options, new.target, AssetManager);
    this.directory = resolve(checkString('The directory of assets', options.directory ?? '.'));
    this.#table = new AssetTable(this.scheduler, graphics);
  }

  /** The share of the assets asked for that have arrived or failed. It is 1 when none is pending. */
  get progress(): number {
    return this.#pending.size === 0 ? 1 : 1 - this.#pending.size / this.#requested;
  }

  /** How many of the assets asked for have yet to arrive or fail. */
  get pending(): number {
    return this.#pending.size;
  }

  /** The seconds of each frame that loading may take. Default: 0.004. */
  get budget(): number {
    return this.scheduler.budget;
  }

  set budget(seconds: number) {
    this.scheduler.budget = checkNumber('The budget for loading', seconds, 0, 1);
  }

  /** Lets manifests have the loader's section. */
  addLoader<T, Options extends object>(loader: AssetLoader<T, Options>): void {
    if (typeof loader?.load !== 'function') throw invalid('A loader', 'an AssetLoader', loader);
    const section = checkString("A loader's section", loader.section);
    const known = this.#loaders.get(section) ?? loader;
    const givesWay = BUILT_IN_LOADERS.includes(known) && !FIRST_LOADERS.includes(known);
    if (RESERVED_SECTIONS.includes(section) || (known !== loader && !givesWay)) {
      throw invalid("A loader's section", 'one that is not in use', section);
    }
    this.#loaders.set(section, loader);
  }

  /** Loads an asset in the background. With no `source`, a new key's name is its file. */
  load<T, O extends object>(key: AssetKey<T, O>, source?: AssetSource<NoInfer<O>>): Promise<T> {
    const asset = this.#track(this.#request(key, source));
    const result = asset.settled.then(() => asset.result() as T);
    // A failure goes to the listeners too, and must not end a game that never awaited the asset.
    result.catch(() => undefined);
    return result;
  }

  /** Loads an asset before returning. */
  loadSync<T, O extends object>(key: AssetKey<T, O>, source?: AssetSource<NoInfer<O>>): T {
    const asset = this.#request(key, source);
    this.scheduler.finish(asset);
    return asset.result() as T;
  }

  /**
   * Loads a manifest's assets in the background, and resolves with the errors of those that failed.
   * It rejects only if the manifest itself cannot be read.
   */
  async loadManifest(file: string): Promise<InkframeError[]> {
    const assets = this.#requestManifest(file);
    await Promise.all(assets.map((asset) => asset.settled));
    return errorsOf(assets);
  }

  /** Loads a manifest's assets before returning, and returns the errors of those that failed. */
  loadManifestSync(file: string): InkframeError[] {
    const assets = this.#requestManifest(file);
    for (const asset of assets) this.scheduler.finish(asset);
    return errorsOf(assets);
  }

  /** Whether an asset has arrived. */
  has<T, O extends object>(key: AssetKey<T, O>): boolean {
    return this.#table.find(key)?.state === 'loaded';
  }

  /** An asset that has arrived. For one that failed, it throws the reason. */
  get<T, O extends object>(key: AssetKey<T, O>): T {
    if (this.#disposed) throw disposedError('the asset manager');
    return this.#table.require(key).result() as T;
  }

  /** The absolute paths of the files that an asset came from, with those of its dependencies. */
  filesOf<T, O extends object>(key: AssetKey<T, O>): string[] {
    const assets = [...this.#table.require(key).closure()];
    return [...new Set(assets.flatMap((asset) => [...asset.files]))];
  }

  /** Hears of each asset that fails, in place of a warning. Returns the function that ends this. */
  on(type: 'error', listener: (error: InkframeError) => void): () => void {
    checkChoice('The type of an event', type, ['error']);
    checkFunction('A listener', listener);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Frees an asset, or cancels its load. One that other assets depend on goes when they do. */
  unload<T, O extends object>(key: AssetKey<T, O>): void {
    const asset = this.#table.find(key);
    asset?.holders.clear();
    if (asset) this.#drop(asset);
  }

  /** Unloads a manifest's assets, but for those that another manifest or `load` asked for too. */
  unloadManifest(file: string): void {
    const path = locate(this.directory, file);
    for (const asset of this.#table.all()) if (asset.holders.delete(path)) this.#drop(asset);
  }

  unloadAll(): void {
    for (const asset of this.#table.all()) {
      asset.holders.clear();
      this.#drop(asset);
    }
  }

  /** Unloads everything, and refuses further loads. */
  dispose(): void {
    this.#disposed = true;
    this.unloadAll();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal Disposes, but leaves loads unanswered: at a game's end, a rejection is a crash. */
  close(): void {
    this.scheduler.abandon();
    this.dispose();
  }

  #request(key: AnyKey, source: AssetSource | undefined): Asset {
    if (this.#disposed) throw disposedError('the asset manager');
    const asset = this.#table.obtain(key, source, this.directory);
    asset.holders.add(BY_CODE);
    return asset;
  }

  #requestManifest(file: string): Asset[] {
    if (this.#disposed) throw disposedError('the asset manager');
    const path = locate(this.directory, file);
    reloadHook.observer?.watch(path, 'code');
    return readManifest(path, this.#loaders).map(([key, origin]) => {
      try {
        const asset = this.#table.declare(key, origin);
        asset.holders.add(path);
        return this.#track(asset);
      } catch (conflict) {
        const refused = new Asset(key, origin);
        refused.fail(conflict);
        this.#report(refused);
        return refused;
      }
    });
  }

  #track(asset: Asset): Asset {
    if (asset.state !== 'loading' || this.#pending.has(asset)) return asset;
    this.#requested = this.#pending.size === 0 ? 1 : this.#requested + 1;
    this.#pending.add(asset);
    return asset;
  }

  #drop(asset: Asset): void {
    if (asset.holders.size === 0) this.#pending.delete(asset);
    this.#table.collect(asset);
  }

  #finished(asset: Asset): void {
    if (this.#pending.delete(asset)) this.#report(asset);
  }

  #report({ error }: Asset): void {
    if (!error) return;
    if (this.#listeners.size === 0) console.warn(error.message);
    for (const listener of [...this.#listeners]) listener(error);
  }
}

/** An asset that was unloaded meanwhile did not fail. */
function errorsOf(assets: readonly Asset[]): InkframeError[] {
  return assets.flatMap(({ error }) => (error && error.code !== 'disposed' ? [error] : []));
}
