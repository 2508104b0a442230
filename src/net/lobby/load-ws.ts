import type * as Ws from 'ws';

/** Loads `ws`, and with it TLS and zlib, only when a game goes online. */
export function loadWs(): typeof Ws {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('ws') as typeof Ws;
}
