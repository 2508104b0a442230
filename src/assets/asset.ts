import { InkframeError, messageOf } from '../core/errors';
import { loadError } from '../core/files';
import type { JsonReader } from '../core/json';
import { type AnyKey, labelOf } from './loader';

/** What an asset is made from: its entry, and the folder that the entry's paths start in. */
export interface Origin {
  readonly entry: JsonReader;
  readonly folder: string;
}

/** All that the manager knows of one asset, from the request until it is unloaded. */
export class Asset {
  state: 'loading' | 'loaded' | 'failed' = 'loading';
  value: unknown;
  error: InkframeError | undefined;
  /** Absolute paths, with those that were missing: making one may mend the asset. */
  readonly files = new Set<string>();
  /** The paths of the manifests that list it, and `''` if code asked for it. */
  readonly holders = new Set<string>();
  readonly dependencies = new Set<Asset>();
  readonly dependents = new Set<Asset>();
  /** The length of the longest chain of dependents that has led to it. */
  depth = 0;
  /** Resolves when the state is no longer `'loading'`. */
  readonly settled: Promise<void>;
  private resolve!: () => void;

  constructor(
    readonly key: AnyKey,
    readonly origin: Origin,
  ) {
    this.settled = new Promise((resolve) => (this.resolve = resolve));
  }

  get label(): string {
    return labelOf(this.key);
  }

  succeed(value: unknown): void {
    this.state = 'loaded';
    this.value = value;
    this.resolve();
  }

  fail(cause: unknown): void {
    this.state = 'failed';
    this.value = undefined;
    this.error = this.named(cause);
    this.resolve();
  }

  /** Gives up the value, which is then not this asset's to dispose. */
  disown(): void {
    this.fail(new InkframeError('disposed', 'its content has moved to another asset.'));
  }

  /** The value, or else the reason that there is none. */
  result(): unknown {
    if (this.state === 'loaded') return this.value;
    const message = `Cannot get ${this.label}: it is still loading. Await it, or check has() first.`;
    throw this.error ?? new InkframeError('invalid-state', message);
  }

  /** This asset and all that it depends on, however indirectly. */
  closure(): Set<Asset> {
    const all = new Set<Asset>([this]);
    for (const asset of all) for (const dependency of asset.dependencies) all.add(dependency);
    return all;
  }

  /** An error that starts with this asset's name, and says "Cannot load" only once. */
  named(cause: unknown): InkframeError {
    const reason = messageOf(cause).replace(/^Cannot load /, '');
    const prefix = `${this.label}: `;
    const code = cause instanceof InkframeError ? cause.code : 'bad-data';
    const bare = reason.startsWith(prefix) ? reason.slice(prefix.length) : reason;
    return loadError(this.label, bare, code, cause);
  }
}
