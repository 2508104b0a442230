export type { LobbyLimits } from './lobby/limits';
export { type Lobby, type LobbyOptions, startLobby } from './lobby/lobby';
export {
  type CloseCode,
  type CloseReason,
  HOST_PEER,
  type PeerId,
  type Recipient,
  type Transport,
  type TransportEvent,
  type TransportState,
} from './transport';
export { WebSocketTransport, type WebSocketTransportOptions } from './websocket-transport';
