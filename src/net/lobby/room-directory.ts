import { LruCache } from '../../core/lru-cache';
import type { CloseCode } from '../transport';
import type { LobbyLimits } from './limits';
import { Room } from './room';
import { randomSymbols, ROOM_ID_LENGTH, ROUTE_LENGTH } from './room-id';
import { TokenBucket } from './token-bucket';

const MAX_REMEMBERED_GUESSERS = 10_000;

/** Opens and finds rooms, and counts what each address asks for. */
export class RoomDirectory {
  readonly rooms = new Map<string, Room>();
  private readonly hosted = new Map<string, number>();
  private readonly guessers = new LruCache<string, TokenBucket>(MAX_REMEMBERED_GUESSERS);

  constructor(private readonly limits: LobbyLimits) {}

  open(route: string, address: string): Room | CloseCode {
    const { rooms, roomsPerAddress } = this.limits;
    if (this.rooms.size >= rooms) return 'lobby-full';
    if ((this.hosted.get(address) ?? 0) >= roomsPerAddress) return 'lobby-full';
    let id: string;
    do id = route + randomSymbols(ROOM_ID_LENGTH - ROUTE_LENGTH);
    while (this.rooms.has(id));
    const room = new Room(id, this.limits, () => {
      this.rooms.delete(id);
      this.countHosted(address, -1);
    });
    this.rooms.set(id, room);
    this.countHosted(address, 1);
    return room;
  }

  find(id: string, address: string): Room | CloseCode {
    const { guessesPerMinute } = this.limits;
    const guesses = this.guessers.obtain(
      address,
      () => new TokenBucket(guessesPerMinute / 60, guessesPerMinute),
    );
    // Right ids are refused too, or the answer would still tell right from wrong.
    if (guesses.available < 1) return 'rate-limited';
    const room = this.rooms.get(id);
    if (room) return room.refusal ?? room;
    guesses.take(1);
    return 'no-such-room';
  }

  private countHosted(address: string, change: number): void {
    const count = (this.hosted.get(address) ?? 0) + change;
    if (count > 0) this.hosted.set(address, count);
    else this.hosted.delete(address);
  }
}
