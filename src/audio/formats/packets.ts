import type { PacketDecoder } from '../../../platform/codecs/audio';
import type { Pieces } from './track';

/** A batch ends at either of these, so that it decodes in a millisecond or two. */
const BATCH_BYTES = 8192;
const BATCH_PACKETS = 16;

/** Decodes packets a few at a time. */
export async function* decodePackets(
  decode: PacketDecoder,
  packets: Iterable<Uint8Array>,
  onDamage: () => void,
): Pieces {
  for (const batch of batches(packets)) {
    const { channels, frames, damaged } = await decode(batch);
    if (damaged) onDamage();
    if (frames > 0) yield channels;
  }
}

function* batches(packets: Iterable<Uint8Array>): Generator<Uint8Array[], void> {
  let batch: Uint8Array[] = [];
  let bytes = 0;
  for (const packet of packets) {
    batch.push(packet);
    bytes += packet.length;
    if (bytes < BATCH_BYTES && batch.length < BATCH_PACKETS) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
