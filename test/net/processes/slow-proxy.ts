import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { Random } from '../../../src/core/random';

/** Relays TCP to a port of this machine, 100 ± 30 ms late in each direction and still in order. */
export async function startSlowProxy(port) {
  const random = new Random(7);
  const sockets = new Set();
  function relay(from, to) {
    let last = Promise.resolve();
    const later = (action) => {
      const due = new Promise((resolve) => setTimeout(resolve, random.range(70, 130)));
      last = Promise.all([last, due]).then(action);
    };
    sockets.add(from.setNoDelay());
    from.on('data', (chunk) => later(() => void (to.destroyed || to.write(chunk))));
    from.on('close', () => later(() => void to.end()));
    from.on('error', () => {});
  }
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    relay(near, far);
    relay(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return server.address().port;
}
