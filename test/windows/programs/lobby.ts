// A guest sends some bytes through a lobby on the loopback address, and the host returns them reversed.
import { startLobby, WebSocketTransport } from 'inkframe/net';

void (async () => {
  const lobby = await startLobby({ port: 0 });
  const [host, guest] = [new WebSocketTransport(lobby.url), new WebSocketTransport(lobby.url)];
  host.host();
  let answer: number[] | undefined;
  while (!answer) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const [toHost, toGuest] = [host.poll(), guest.poll()];
    if (toHost?.type === 'open') guest.join(toHost.roomId);
    if (toGuest?.type === 'open') guest.send('host', Uint8Array.of(1, 2, 3));
    if (toHost?.type === 'message') host.send(toHost.from, toHost.data.slice().reverse());
    if (toGuest?.type === 'message') answer = [...toGuest.data];
    for (const event of [toHost, toGuest]) if (event?.type === 'close') throw event.reason;
  }
  guest.close();
  host.close();
  await lobby.close();
  console.log(JSON.stringify({ url: lobby.url, answer }));
})();
