import type { Driver } from '../../../platform/gl/driver';
import { GL } from '../../../platform/gl/gl';
import { checkInteger, invalid } from '../../core/validate';
import type { Setting, UserState } from '../user-state';
import { checkCount, invalidEnum, refusal } from './checks';

function byValue(groups: [value: number, keys: number[]][]): Map<number, number> {
  return new Map(groups.flatMap(([value, keys]) => keys.map((key) => [key, value])));
}

// prettier-ignore
const COMPONENTS = byValue([
  [1, [
    GL.RED, GL.GREEN, GL.BLUE, GL.ALPHA, GL.LUMINANCE, GL.RED_INTEGER, GL.GREEN_INTEGER,
    GL.BLUE_INTEGER, GL.DEPTH_COMPONENT, GL.STENCIL_INDEX,
  ]],
  [2, [GL.RG, GL.RG_INTEGER, GL.LUMINANCE_ALPHA, GL.DEPTH_STENCIL]],
  [3, [GL.RGB, GL.BGR, GL.RGB_INTEGER, GL.BGR_INTEGER, GL.SRGB]],
  [4, [GL.RGBA, GL.BGRA, GL.RGBA_INTEGER, GL.BGRA_INTEGER, GL.SRGB_ALPHA]],
]);

const COMPONENT_BYTES = byValue([
  [1, [GL.UNSIGNED_BYTE, GL.BYTE]],
  [2, [GL.UNSIGNED_SHORT, GL.SHORT, GL.HALF_FLOAT, GL.HALF_FLOAT_OES]],
  [4, [GL.UNSIGNED_INT, GL.INT, GL.FLOAT]],
]);

/** The types that hold a whole pixel. */
// prettier-ignore
const PACKED_BYTES = byValue([
  [1, [GL.UNSIGNED_BYTE_3_3_2, GL.UNSIGNED_BYTE_2_3_3_REV]],
  [2, [
    GL.UNSIGNED_SHORT_5_6_5, GL.UNSIGNED_SHORT_5_6_5_REV, GL.UNSIGNED_SHORT_4_4_4_4,
    GL.UNSIGNED_SHORT_4_4_4_4_REV, GL.UNSIGNED_SHORT_5_5_5_1, GL.UNSIGNED_SHORT_1_5_5_5_REV,
  ]],
  [4, [
    GL.UNSIGNED_INT_8_8_8_8, GL.UNSIGNED_INT_8_8_8_8_REV, GL.UNSIGNED_INT_10_10_10_2,
    GL.UNSIGNED_INT_2_10_10_10_REV, GL.UNSIGNED_INT_24_8, GL.UNSIGNED_INT_10F_11F_11F_REV,
    GL.UNSIGNED_INT_5_9_9_9_REV,
  ]],
  [8, [GL.FLOAT_32_UNSIGNED_INT_24_8_REV]],
]);

/** The longest row, image or skip, in pixels. */
const MAX_SETTING = 2 ** 20;

const AREA_SETTINGS = ['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS'] as const;
const IMAGE_SETTINGS = ['IMAGE_HEIGHT', 'SKIP_IMAGES'] as const;
const PLACING_SETTINGS = [...AREA_SETTINGS, ...IMAGE_SETTINGS];
const DESKTOP_SETTINGS = [...IMAGE_SETTINGS, 'SWAP_BYTES', 'LSB_FIRST'] as const;

export function componentsOf(format: number): number {
  const components = COMPONENTS.get(format);
  if (components) return components;
  throw invalidEnum('The format of pixels', 'one such as GL.RGBA', format);
}

export function bytesPerPixel(format: number, type: number): number {
  const components = componentsOf(format);
  const bytes = PACKED_BYTES.get(type) ?? components * (COMPONENT_BYTES.get(type) ?? 0);
  if (bytes) return bytes;
  throw invalidEnum('The type of pixels', 'one such as GL.UNSIGNED_BYTE', type);
}

/** Where the rows of an image lie in memory, in bytes. */
export interface PixelLayout {
  start: number;
  rowBytes: number;
  rowStride: number;
  imageStride: number;
  /** How far the driver reads or writes. */
  end: number;
}

/** The settings of `pixelStorei`, for one direction. */
export class PixelStore {
  readonly settings = new Map<number, Setting>();

  constructor(
    state: UserState,
    private readonly driver: Driver,
    private readonly direction: 'PACK' | 'UNPACK',
  ) {
    const isDesktop = driver.kind === 'gl';
    const extension = direction === 'PACK' ? 'NV_pack_subimage' : 'EXT_unpack_subimage';
    for (const suffix of [
      'ALIGNMENT' as const,
      ...(isDesktop || driver.extensions.has(extension) ? AREA_SETTINGS : []),
      ...(isDesktop ? DESKTOP_SETTINGS : []),
    ]) {
      const name = GL[`${direction}_${suffix}`];
      const send = (value: number): unknown => driver.calls.pixelStorei(name, value);
      this.settings.set(name, state.track('assumed', [suffix === 'ALIGNMENT' ? 4 : 0], send));
    }
  }

  /** Returns false if it has no such setting. */
  set(name: number, value: number): boolean {
    const setting = this.settings.get(name);
    if (!setting) return false;
    if (name === GL.PACK_ALIGNMENT || name === GL.UNPACK_ALIGNMENT) {
      checkInteger('An alignment', value, 1, 8);
      if (value & (value - 1)) throw invalid('An alignment', '1, 2, 4 or 8', value);
    } else checkCount('A pixel store setting', value, MAX_SETTING);
    setting.note(value);
    this.driver.calls.pixelStorei(name, value);
    return true;
  }

  get(suffix: 'ALIGNMENT' | (typeof AREA_SETTINGS | typeof DESKTOP_SETTINGS)[number]): number {
    return this.settings.get(GL[`${this.direction}_${suffix}`])?.value ?? 0;
  }

  /** Runs `act` with the settings of 3D images at rest. */
  withoutImages(act: () => void): void {
    const changed = IMAGE_SETTINGS.flatMap((suffix) => {
      const setting = this.settings.get(GL[`${this.direction}_${suffix}`]);
      return setting?.value ? [setting] : [];
    });
    for (const setting of changed) setting.send(true);
    act();
    for (const setting of changed) setting.send(false);
  }

  /** Only a 3D image has a `depth`. */
  layout(pixelBytes: number, width: number, height: number, depth?: number): PixelLayout {
    // Mesa swaps in a copy that has no room for what these settings add.
    if (this.get('SWAP_BYTES') && PLACING_SETTINGS.some((suffix) => this.get(suffix))) {
      throw refusal('swap the bytes of pixels', 'a skip, a row length or an image height is set');
    }
    const step = this.get('ALIGNMENT');
    const rowBytes = width * pixelBytes;
    const rowStride = Math.ceil(((this.get('ROW_LENGTH') || width) * pixelBytes) / step) * step;
    const imageStride = (this.get('IMAGE_HEIGHT') || height) * rowStride;
    const start =
      (depth === undefined ? 0 : this.get('SKIP_IMAGES') * imageStride) +
      this.get('SKIP_ROWS') * rowStride +
      this.get('SKIP_PIXELS') * pixelBytes;
    const last = ((depth ?? 1) - 1) * imageStride + (height - 1) * rowStride;
    const end = width * height * (depth ?? 1) === 0 ? 0 : start + last + rowBytes;
    return { start, rowBytes, rowStride, imageStride, end };
  }
}
