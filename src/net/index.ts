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
export type { EventType, EventTypes } from './codec/catalog';
export { type DataOf, field, type Field, type Fields } from './codec/field';
export { NetEventController, type NetEventControllerOptions } from './net-event-controller';
export type { GameEvent, NetEvent, PlayerEvent } from './session/net-event';
export type { Audience } from './session/outbox';
export type { NetError } from './session/protocol';
export type { NetStatus } from './session/room';
export { defineFactory, type Factories, type Factory, type Origin } from './sync/factory';
export type { SnapshotOptions } from './sync/snapshots';
export type { PhysicsSync, PhysicsSyncOptions } from './sync/physics-sync';
