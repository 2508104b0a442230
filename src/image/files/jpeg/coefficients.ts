import type { Size } from '../../../core/geometry';

const MAX_COMPONENTS = 4;
const MAX_SAMPLING = 4;

/** One channel of a picture, as the frequencies of its blocks of 8×8 samples. */
export interface Component {
  id: number;
  /** How many of its blocks lie across and down one unit of an interleaved scan. */
  across: number;
  down: number;
  /** The blocks that hold a part of the picture. Whole units may need more. */
  columns: number;
  rows: number;
  /** The blocks in a row of `coefficients`. */
  stride: number;
  /** 64 for each block, in zigzag order. */
  coefficients: Int16Array;
}

/** Makes the blank components that the content of a frame header describes. */
export function createComponents(header: Buffer): Component[] {
  const size: Size = { width: header.readUInt16BE(3), height: header.readUInt16BE(1) };
  const count = header[5];
  const listed = Array.from({ length: count }, (_, i) => {
    const [id, sampling] = header.subarray(6 + i * 3);
    return { id, across: sampling >> 4, down: sampling & 15 };
  });
  const factors = listed.flatMap(({ across, down }) => [across, down]);
  if (count > MAX_COMPONENTS || factors.some((factor) => factor < 1 || factor > MAX_SAMPLING)) {
    throw new Error('its frame header is damaged');
  }
  const unitsAcross = size.width / 8 / Math.max(...listed.map(({ across }) => across));
  const unitsDown = size.height / 8 / Math.max(...listed.map(({ down }) => down));
  // The margin keeps a third, which no float holds exactly, from rounding up to another block.
  const whole = (blocks: number): number => Math.ceil(blocks - 1e-6);
  return listed.map(({ id, across, down }) => {
    const stride = whole(unitsAcross) * across;
    const coefficients = new Int16Array(stride * whole(unitsDown) * down * 64);
    const [columns, rows] = [whole(unitsAcross * across), whole(unitsDown * down)];
    return { id, across, down, columns, rows, stride, coefficients };
  });
}

/**
 * Visits the blocks of a scan in their order, with the index of the component and the place of the
 * block's coefficients. `startUnit` is called before each unit, which is what restarts count.
 */
export function forEachBlock(
  components: Component[],
  visit: (index: number, at: number) => void,
  startUnit?: (unit: number) => void,
): void {
  const [first] = components;
  // A scan of one component takes a block at a time, whatever its sampling.
  const alone = components.length === 1;
  const columns = alone ? first.columns : first.stride / first.across;
  const rows = alone ? first.rows : Math.ceil(first.rows / first.down);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      startUnit?.(row * columns + column);
      for (let index = 0; index < components.length; index++) {
        const component = components[index];
        const across = alone ? 1 : component.across;
        const down = alone ? 1 : component.down;
        for (let y = row * down; y < (row + 1) * down; y++) {
          for (let x = column * across; x < (column + 1) * across; x++) {
            visit(index, (y * component.stride + x) * 64);
          }
        }
      }
    }
  }
}
