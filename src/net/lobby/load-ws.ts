import type * as Ws from 'ws';

/** Loads `ws`, and with it TLS and zlib, only when a game goes online. */
export function loadWs(): typeof Ws {
  return require('ws') as typeof Ws;
}
