import type * as Woff from '@napi-rs/woff-build';

/** Unpacks a WOFF2 file with the format's reference decoder. Throws its own error on bad data. */
export function decodeWoff2(bytes: Uint8Array): Uint8Array {
  return (require('@napi-rs/woff-build') as typeof Woff).convertWOFF2ToTTF(bytes);
}
