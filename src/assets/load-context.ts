import { InkframeError } from '../core/errors';
import { resolveReference } from '../core/file-reference';
import { JsonReader, MAX_JSON_BYTES, parseJson } from '../core/json';
import { reloadHook } from '../core/reload-hook';
import { decodeWithoutGuessing } from '../core/text-file';
import type { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { locate, reading } from './asset-files';
import { decodeImage } from './image-decoding';
import type { AnyKey, AssetLoader, AssetSource } from './loader';
import type { Loading, Work } from './loading';

const MAX_FILE_BYTES = 1 << 30;
const MAX_TEXT_BYTES = 256 << 20;

/** @internal What a context needs of its asset and of the manager. */
export interface LoadHost {
  readonly name: string;
  readonly entry: JsonReader;
  /** Where the entry's paths start. */
  readonly folder: string;
  /** The absolute paths that the asset comes from, for the context to add to. */
  readonly files: Set<string>;
  graphics(): Graphics | undefined;
  /** Returns what a load yields to wait for another asset. */
  depend(key: AnyKey, source: AssetSource | undefined): unknown;
}

/**
 * What a loader reads files and other assets through, so that the manager knows what each asset
 * came from. A `file` is relative to the manifest, or else to the manager's directory.
 */
export class LoadContext {
  readonly #host: LoadHost;

  /** @internal */
  constructor(host: LoadHost) {
    this.#host = host;
  }

  /** The name in the asset's key. */
  get name(): string {
    return this.#host.name;
  }

  /** The asset's entry, from a manifest or from code. */
  get options(): JsonReader {
    return this.#host.entry;
  }

  /** The absolute path of the asset's own file: the entry's `file`, or else the asset's name. */
  get file(): string {
    return this.resolve(this.options.optional('file')?.string() ?? this.name);
  }

  /** @internal Where the entry's paths start. */
  get folder(): string {
    return this.#host.folder;
  }

  /** For making things on the GPU. */
  get graphics(): Graphics {
    const graphics = this.#host.graphics();
    if (graphics) return graphics;
    const message =
      'it needs a window. Load it from onStartup() on, or give the manager `graphics`.';
    throw new InkframeError('invalid-state', message);
  }

  /**
   * The absolute path of a file, which is noted as a source of the asset. With `referrer`, it is a
   * name found inside that file, and is looked for beside it, as exporters' paths need.
   */
  resolve(file: string, referrer?: string): string {
    const { folder } = this.#host;
    const path =
      referrer === undefined
        ? locate(folder, file)
        : resolveReference('file', locate(folder, referrer), file);
    this.#host.files.add(path);
    reloadHook.observer?.watch(path);
    return path;
  }

  /** The content of a file. Default: the asset's own. */
  *bytes(file = this.file, maxBytes = MAX_FILE_BYTES): Loading<Uint8Array> {
    return yield* this.wait(reading(this.resolve(file), maxBytes));
  }

  /** The text of a file however it was saved, with `\n` line ends. */
  *text(file = this.file, maxBytes = MAX_TEXT_BYTES): Loading<string> {
    return decodeWithoutGuessing(this.#describe(file), yield* this.bytes(file, maxBytes));
  }

  /** A JSON file, ready to be checked. Its `value` is the plain data. */
  *json(file = this.file): Loading<JsonReader> {
    const what = this.#describe(file);
    return new JsonReader(what, parseJson(what, yield* this.text(file, MAX_JSON_BYTES)));
  }

  /** A picture, decoded off the main thread. */
  *image(file = this.file): Loading<Image> {
    return yield* decodeImage(this.#describe(file), yield* this.bytes(file));
  }

  /** Another asset, which is loaded if need be and is kept for as long as this one is. */
  *asset<T, Options extends object>(
    key: { readonly loader: AssetLoader<T, Options>; readonly name: string },
    source?: AssetSource<NoInfer<Options>>,
  ): Loading<T> {
    return (yield this.#host.depend(key, source)) as T;
  }

  /** The result of any other slow work. */
  *wait<T>(work: Work<T>): Loading<T> {
    return (yield work) as T;
  }

  #describe(file: string): string {
    return `file "${this.resolve(file)}"`;
  }
}
