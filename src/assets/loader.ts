import { describeValue } from '../core/validate';
import type { LoadContext } from './load-context';
import type { Loading } from './loading';

/**
 * Makes one kind of asset. `Options` types what `AssetManager.load` accepts for it.
 *
 * @example
 * const words: AssetLoader<string[]> = {
 *   kind: 'word list',
 *   section: 'wordLists',
 *   *load(context) {
 *     return (yield* context.text()).split('\n');
 *   },
 * };
 */
export interface AssetLoader<T, Options extends object = object> {
  /** What messages call one asset, such as `'texture'`. */
  readonly kind: string;
  /** The key of its assets in a manifest, such as `'textures'`. */
  readonly section: string;
  /** The keys that an entry may have, beside `file` and `priority`. */
  readonly options?: readonly (object extends Required<Options> ? string : keyof Options)[];
  /** The priority of its assets that state none. Higher loads sooner. Default: 0. */
  readonly priority?: number;
  load(context: LoadContext): Loading<T>;
  /** Frees an asset that is unloaded. */
  dispose?(asset: T): void;
  /**
   * For hot reloading: moves the content of `next`, which was just loaded, into the `asset` that the
   * game holds, and frees what that replaces. Return false to restart the game instead. Default:
   * `asset` gets the properties or items of `next`.
   */
  reload?(asset: T, next: T): boolean | void;
}

/** A loader of any kind. */
export type AnyLoader = Omit<AssetLoader<unknown>, 'options'> & {
  readonly options?: readonly PropertyKey[];
};

/** Where an asset comes from: a file, or what its entry in a manifest would hold. */
export type AssetSource<Options extends object = object> =
  string | (Options & { file?: string; priority?: number });

/** What a key of any type holds. */
export interface AnyKey {
  readonly loader: AnyLoader;
  readonly name: string;
}

export function labelOf({ loader, name }: AnyKey): string {
  return `${loader.kind} ${describeValue(name)}`;
}
