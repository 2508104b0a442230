import type { Rect } from '../core/geometry';

/** @internal What a canvas reads of its window. */
export interface CanvasSource {
  readonly width: number;
  readonly height: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
}

/**
 * The window, as a library that was written for a browser sees it. Only the window decides its
 * size: setting `width` or `height` does nothing.
 */
export class WindowCanvas extends EventTarget {
  /** Takes any setting, and obeys none. */
  readonly style: Record<string, string> = {};
  readonly #window: CanvasSource;
  readonly #findContext: (kind: string) => object | null;
  readonly #attributes = new Map<string, string>();

  /** @internal */
  constructor(window: CanvasSource, findContext: (kind: string) => object | null) {
    super();
    this.#window = window;
    this.#findContext = findContext;
  }

  /** In device pixels. */
  get width(): number {
    return this.#window.pixelWidth;
  }

  set width(_: number) {}

  /** In device pixels. */
  get height(): number {
    return this.#window.pixelHeight;
  }

  set height(_: number) {}

  /** In logical pixels. */
  get clientWidth(): number {
    return this.#window.width;
  }

  /** In logical pixels. */
  get clientHeight(): number {
    return this.#window.height;
  }

  /** Like the window's own, but as in a browser it gives null for a kind that there is not. */
  getContext(kind: string): object | null {
    return this.#findContext(kind === 'experimental-webgl' ? 'webgl' : kind);
  }

  getBoundingClientRect(): Rect & Record<'left' | 'top' | 'right' | 'bottom', number> {
    const { width, height } = this.#window;
    return { x: 0, y: 0, width, height, left: 0, top: 0, right: width, bottom: height };
  }

  setAttribute(name: string, value: string): void {
    this.#attributes.set(name, value);
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }
}
