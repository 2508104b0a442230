import { isDeepStrictEqual } from 'node:util';
import { InkframeError } from '../core/errors';
import { JsonReader } from '../core/json';
import { reloadHook } from '../core/reload-hook';
import { suggest } from '../core/suggest';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import { Asset, type Origin } from './asset';
import { locate } from './asset-files';
import { LoadContext } from './load-context';
import { type AnyKey, type AnyLoader, type AssetSource, labelOf } from './loader';
import type { Loading } from './loading';
import { originOf } from './manifest';
import type { Scheduler } from './scheduler';

const MAX_DEPENDENCY_DEPTH = 64;

/** The assets by key, and who needs which. An asset lasts while it has a holder or a dependent. */
export class AssetTable {
  private readonly byLoader = new Map<AnyLoader, Map<string, Asset>>();

  constructor(
    private readonly scheduler: Scheduler,
    readonly graphics: () => Graphics | undefined,
  ) {
    reloadHook.observer?.made(this);
  }

  all(): Asset[] {
    return [...this.byLoader.values()].flatMap((assets) => [...assets.values()]);
  }

  find(key: AnyKey): Asset | undefined {
    if (!key?.loader) throw invalid('A key', "an AssetKey such as AssetKey.texture('hero')", key);
    return this.byLoader.get(key.loader)?.get(key.name);
  }

  /** Like `find`, for an asset that has to be there. */
  require(key: AnyKey): Asset {
    const asset = this.find(key);
    if (asset) return asset;
    const names = [...(this.byLoader.get(key.loader)?.keys() ?? [])];
    const advice = names.length > 0 ? suggest(key.name, names) : 'Load it first.';
    throw new InkframeError('not-found', `Cannot get ${labelOf(key)}: it is not loaded. ${advice}`);
  }

  /** The asset for a call in code. With no source, any earlier one holds. */
  obtain(key: AnyKey, source: AssetSource | undefined, folder: string): Asset {
    const known = this.find(key);
    if (known && source === undefined) return this.declare(key, known.origin);
    return this.declare(key, originOf(new JsonReader(labelOf(key), source ?? {}), folder));
  }

  /** Starts to load an asset, unless it is there already. One that failed is tried again. */
  declare(key: AnyKey, origin: Origin): Asset {
    const known = this.find(key);
    const stated = (origin.entry.value as { priority?: number } | null)?.priority;
    const priority = typeof stated === 'number' ? stated : (key.loader.priority ?? 0);
    if (known && known.state !== 'failed') {
      if (!isSameSource(known.origin, origin)) {
        const reason = `its key is in use for another source. Unload that, or rename one.`;
        throw known.named(new InkframeError('invalid-state', `${origin.entry.what}: ${reason}`));
      }
      this.scheduler.hurry(known, priority);
      return known;
    }
    const asset = new Asset(key, origin);
    for (const holder of known?.holders ?? []) asset.holders.add(holder);
    const assets = this.byLoader.get(key.loader) ?? new Map<string, Asset>();
    this.byLoader.set(key.loader, assets.set(key.name, asset));
    this.scheduler.add(asset, this.steps(asset), priority);
    if (known) this.remove(known);
    return asset;
  }

  depend(dependent: Asset, key: AnyKey, source: AssetSource | undefined): Asset {
    const known = this.find(key);
    const failed = known?.state === 'failed' && known.holders.size > 0 && source === undefined;
    const asset = failed ? known : this.obtain(key, source, dependent.origin.folder);
    if (asset.closure().has(dependent)) {
      throw new InkframeError('bad-data', `it needs ${asset.label}, which needs it in turn.`);
    }
    asset.dependents.add(dependent);
    dependent.dependencies.add(asset);
    asset.depth = Math.max(asset.depth, dependent.depth + 1);
    if (asset.depth <= MAX_DEPENDENCY_DEPTH) return asset;
    const message = `its dependencies nest past the limit of ${MAX_DEPENDENCY_DEPTH}.`;
    const error = new InkframeError('limit-exceeded', message);
    this.scheduler.cancel(asset, error);
    throw error;
  }

  /** Starts a second load of an asset, which no key finds. `collect` frees it. */
  loadAgain({ key, origin }: Asset): Asset {
    const trial = new Asset(key, origin);
    this.scheduler.add(trial, this.steps(trial), Infinity);
    return trial;
  }

  /** Gives an asset what its second load needed. It keeps the rest, which the game may still draw. */
  inherit(asset: Asset, trial: Asset): void {
    for (const file of trial.files) asset.files.add(file);
    for (const dependency of trial.dependencies) {
      asset.dependencies.add(dependency);
      dependency.dependents.add(asset);
    }
  }

  /** Frees an asset if nothing needs it, and then whatever only it needed. */
  collect(asset: Asset): void {
    if (asset.holders.size === 0 && asset.dependents.size === 0) this.remove(asset);
  }

  private remove(asset: Asset): void {
    const { loader, name } = asset.key;
    const assets = this.byLoader.get(loader);
    if (assets?.get(name) === asset) assets.delete(name);
    const gone = new InkframeError('disposed', 'it was unloaded before it arrived.');
    this.scheduler.cancel(asset, gone);
    if (asset.state === 'loaded') {
      const { value } = asset;
      asset.fail(gone);
      loader.dispose?.(value);
    }
    for (const dependency of asset.dependencies) {
      dependency.dependents.delete(asset);
      this.collect(dependency);
    }
    asset.dependencies.clear();
  }

  private *steps(asset: Asset): Loading<unknown> {
    const { loader } = asset.key;
    const known = ['file', 'priority', ...(loader.options ?? []).map(String)];
    asset.origin.entry.object(known).optional('priority')?.number();
    const context = new LoadContext({
      ...asset.origin,
      name: asset.key.name,
      files: asset.files,
      graphics: () => this.graphics(),
      depend: (key, source) => this.depend(asset, key, source),
    });
    const steps = loader.load(context);
    if (typeof steps?.[Symbol.iterator] === 'function' && typeof steps.next === 'function') {
      return yield* steps;
    }
    throw invalid("The result of a loader's load()", 'a generator: write *load(context)', steps);
  }
}

function isSameSource(a: Origin, b: Origin): boolean {
  return a === b || isDeepStrictEqual(essence(a), essence(b));
}

function essence({ entry, folder }: Origin): object {
  const options = { ...(entry.value as { file?: unknown }), priority: 0 };
  return typeof options.file === 'string'
    ? { ...options, file: locate(folder, options.file) }
    : options;
}
