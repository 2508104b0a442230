import { GL } from '../../../platform/gl/gl';
import { invalid } from '../../core/validate';
import { arrayConverter } from './arguments';
import { checkCount, checkEnum, invalidEnum, refusal } from './checks';
import type { BufferInfo, IndexRange } from './objects';
import { attributesOf } from './program-calls';
import type { Calls, Session } from './session';
import { checkAligned, sizeOf } from './vertex-calls';

const INDEX_TYPES = [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT, GL.UNSIGNED_INT];
const PATCHES = 0x000e;
/** The most ranges that are remembered of one buffer. */
const MAX_RANGES = 4096;

const integers = (what: string): ((list: unknown) => ArrayLike<number>) =>
  arrayConverter(what, { type: 'int', length: 1, repeats: true });

function scan(bytes: Uint8Array, offset: number, range: IndexRange): void {
  const { count, type, restart } = range;
  const size = sizeOf(type);
  const Indices = size === 1 ? Uint8Array : size === 2 ? Uint16Array : Uint32Array;
  const indices = new Indices(bytes.buffer as ArrayBuffer, offset, count);
  let smallest = Infinity;
  let largest = -1;
  for (let i = 0; i < count; i++) {
    const index = indices[i];
    if (index === restart) continue;
    if (index > largest) largest = index;
    if (index < smallest) smallest = index;
  }
  range.smallest = smallest;
  range.largest = largest;
}

/** Draws. One that would read past a buffer throws. */
export function drawCalls(session: Session): Calls {
  const { native, isDesktop } = session;
  const lastMode = isDesktop ? PATCHES : GL.TRIANGLE_FAN;

  function checkMode(mode: number): void {
    if (Number.isInteger(mode) && mode >= 0 && mode <= lastMode) return;
    throw invalidEnum('The mode of a draw', 'a kind of primitive', mode);
  }

  function checkAttributes(lastVertex: number, instances: number): void {
    const { enabled, attributes } = session.array;
    for (let index = 0, bits = enabled; bits !== 0; index++, bits >>>= 1) {
      if (!(bits & 1)) continue;
      const { buffer, stride, end, divisor } = attributes[index];
      const last = divisor === 0 ? lastVertex : Math.floor((instances - 1) / divisor);
      if (buffer?.mapping) throw refusal('draw', `attribute ${index}'s buffer is mapped`);
      if (buffer && last * stride + end <= buffer.size) continue;
      if (buffer && !(attributesOf(session) & (1 << index))) continue;
      if (!buffer?.size) throw refusal('draw', `attribute ${index} is enabled, but has no data`);
      const item = divisor === 0 ? `vertex ${last}` : `instance ${instances - 1}`;
      throw refusal('draw', `${item} is past the end of attribute ${index}'s buffer`);
    }
  }

  /** Checks all that the shaders of a draw may reach. */
  function checkInputs(lastVertex: number, instances: number): void {
    checkAttributes(lastVertex, instances);
    if (session.program) session.blocks.check(session.program);
  }

  function rangeOf(buffer: BufferInfo, count: number, type: number, offset: number): IndexRange {
    if (buffer.isWrittenByDraws) buffer.forgetContent();
    const restart = session.restartIndex(type);
    const ranges = (buffer.ranges ??= new Map<number, IndexRange>());
    let range = ranges.get(offset);
    if (range?.count === count && range.type === type && range.restart === restart) return range;
    if (!buffer.indices) {
      buffer.indices = new Uint8Array(buffer.size);
      native.getBufferSubData(GL.ELEMENT_ARRAY_BUFFER, 0, buffer.size, buffer.indices);
    }
    if (ranges.size === MAX_RANGES) ranges.clear();
    ranges.set(offset, (range = { count, type, restart, smallest: 0, largest: 0 }));
    scan(buffer.indices, offset, range);
    return range;
  }

  /** Each of these two returns whether there is anything to draw. */
  function checkArrays(mode: number, first: number, count: number, instances = 1): boolean {
    checkMode(mode);
    checkCount('The first vertex', first);
    checkCount('The number of instances', instances);
    if (checkCount('The number of vertices', count) === 0 || instances === 0) return false;
    checkInputs(checkCount('The last vertex', first + count - 1), instances);
    return true;
  }

  function checkElements(
    mode: number,
    count: number,
    type: number,
    offset: number,
    instances = 1,
    base = 0,
  ): boolean {
    checkMode(mode);
    checkEnum('The type of indices', type, INDEX_TYPES);
    checkAligned('The offset of indices', offset, type);
    checkCount('The number of instances', instances);
    const buffer = session.bound('draw', GL.ELEMENT_ARRAY_BUFFER);
    if (checkCount('The number of indices', count) === 0 || instances === 0) return false;
    if (buffer.mapping) throw refusal('draw', 'the buffer of indices is mapped');
    if (offset + count * sizeOf(type) > buffer.size) {
      const cause = `${count} indices from byte ${offset} overrun a buffer of ${buffer.size} bytes`;
      throw refusal('draw', cause);
    }
    const { smallest, largest } = rangeOf(buffer, count, type, offset);
    if (largest < 0) return false;
    if (smallest + base < 0) throw refusal('draw', `vertex ${smallest + base} is before the first`);
    checkInputs(largest + base, instances);
    return true;
  }

  function checkHint(start: number, end: number): void {
    if (end < start) throw invalid('The end of a range of indices', `${start} or more`, end);
  }

  const toFirsts = integers('The first vertices');
  const toCounts = integers('The counts');
  const toOffsets = integers('The offsets');
  const toBases = integers('The base vertices');

  function checkLength(what: string, list: ArrayLike<number>, { length }: ArrayLike<number>): void {
    if (list.length !== length) throw invalid(`The number of ${what}`, `${length}`, list.length);
  }

  function multiDrawElements(
    mode: number,
    countList: unknown,
    type: number,
    offsetList: unknown,
    bases?: ArrayLike<number>,
  ): void {
    const counts = toCounts(countList);
    const offsets = toOffsets(offsetList);
    checkLength('offsets', offsets, counts);
    if (bases) checkLength('base vertices', bases, counts);
    const { length } = counts;
    for (let i = 0; i < length; i++)
      checkElements(mode, counts[i], type, offsets[i], 1, bases?.[i]);
    if (length === 0) return;
    const pointers = BigInt64Array.from(Array.from(offsets, BigInt));
    if (bases) native.multiDrawElementsBaseVertex(mode, counts, type, pointers, length, bases);
    else native.multiDrawElements(mode, counts, type, pointers, length);
  }

  return {
    drawArrays(mode, first, count): void {
      if (checkArrays(mode, first, count)) native.drawArrays(mode, first, count);
    },
    drawArraysInstanced(mode, first, count, instances): void {
      if (!checkArrays(mode, first, count, instances)) return;
      native.drawArraysInstanced(mode, first, count, instances);
    },
    drawElements(mode, count, type, offset): void {
      if (checkElements(mode, count, type, offset)) native.drawElements(mode, count, type, offset);
    },
    drawElementsInstanced(mode, count, type, offset, instances): void {
      if (!checkElements(mode, count, type, offset, instances)) return;
      native.drawElementsInstanced(mode, count, type, offset, instances);
    },
    drawElementsBaseVertex(mode, count, type, offset, base): void {
      if (!checkElements(mode, count, type, offset, 1, base)) return;
      native.drawElementsBaseVertex(mode, count, type, offset, base);
    },
    drawElementsInstancedBaseVertex(mode, count, type, offset, instances, base): void {
      if (!checkElements(mode, count, type, offset, instances, base)) return;
      native.drawElementsInstancedBaseVertex(mode, count, type, offset, instances, base);
    },
    // The range is only a hint, and a driver would trust a wrong one, so it is left out.
    drawRangeElements(mode, start, end, count, type, offset): void {
      checkHint(start, end);
      if (checkElements(mode, count, type, offset)) native.drawElements(mode, count, type, offset);
    },
    drawRangeElementsBaseVertex(mode, start, end, count, type, offset, base): void {
      checkHint(start, end);
      if (!checkElements(mode, count, type, offset, 1, base)) return;
      native.drawElementsBaseVertex(mode, count, type, offset, base);
    },
    multiDrawArrays(mode, firstList, countList): void {
      const firsts = toFirsts(firstList);
      const counts = toCounts(countList);
      checkLength('counts', counts, firsts);
      for (let i = 0; i < firsts.length; i++) checkArrays(mode, firsts[i], counts[i]);
      if (firsts.length > 0) native.multiDrawArrays(mode, firsts, counts, firsts.length);
    },
    multiDrawElements: (mode, counts, type, offsets) =>
      multiDrawElements(mode, counts, type, offsets),
    multiDrawElementsBaseVertex: (mode, counts, type, offsets, bases) =>
      multiDrawElements(mode, counts, type, offsets, toBases(bases)),
  };
}
