import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InkframeError } from '../../../src/core/errors';
import { decodeFrame, encodeFrame, type Frame } from '../../../src/net/lobby/protocol';
import { parseRoomId } from '../../../src/net/lobby/room-id';

const word = fc.integer({ min: 0, max: 0xffff_ffff });
const roomId = fc.stringMatching(/^[0-9A-HJKMNP-TV-Z]{12}$/);
const of = (type: string, fields: object) => fc.record({ type: fc.constant(type), ...fields });
const frames = fc.oneof(
  of('host', { route: roomId.map((id) => id.slice(0, 2)) }),
  of('enter', { roomId }),
  of('welcome', {
    roomId,
    self: word,
    maxMessageBytes: word,
    timeoutMs: word,
    peers: fc.array(word),
  }),
  of('join', { peer: word }),
  of('leave', { peer: word }),
  of('lock', { locked: fc.boolean() }),
  of('data', { peer: word, data: fc.uint8Array().map((bytes) => Buffer.from(bytes)) }),
) as fc.Arbitrary<Frame>;

test('every frame survives the wire', () => {
  fc.assert(
    fc.property(frames, (frame) => void expect(decodeFrame(encodeFrame(frame))).toEqual(frame)),
    { seed: 1, numRuns: 500 },
  );
});

test('any bytes are either refused or exactly one frame', () => {
  const damaged = fc
    .tuple(frames, fc.nat(), fc.nat(255), fc.nat(60))
    .map(([frame, at, byte, end]) => {
      const bytes = encodeFrame(frame);
      bytes[at % bytes.length] = byte;
      return bytes.subarray(0, end);
    });
  const noise = fc.uint8Array().map((bytes) => Buffer.from(bytes));
  fc.assert(
    fc.property(fc.oneof(damaged, noise), (bytes) => {
      let frame;
      try {
        frame = decodeFrame(bytes);
      } catch (error) {
        return error instanceof InkframeError && error.code === 'bad-data';
      }
      return encodeFrame(frame).equals(
        frame.type === 'other-version' ? bytes.subarray(0, 5) : bytes,
      );
    }),
    { seed: 2, numRuns: 3000 },
  );
});

test('the greeting keeps its bytes', () => {
  expect(encodeFrame({ type: 'host', route: 'AB' }).toString('hex')).toBe('00000000014142');
});

test('room ids read as people type them', () => {
  expect(parseRoomId(' oIl2–abcd ｅfgh\n')).toBe('0112ABCDEFGH');
  expect(parseRoomId('0112-ABCD-EFG')).toBeUndefined();
});
