const { usageError } = require('../command-line');
const { IS_CHECKOUT } = require('../installation');
const { UserError } = require('../user-error');

/** The flag that sets each of `LobbyLimits`, which is its name in kebab case. */
const LIMITS = {
  rooms: 'Rooms at once',
  'rooms-per-address': 'Rooms hosted from one network address',
  'players-per-room': 'Players in a room, with the host',
  'message-bytes': 'Bytes in one message',
  'messages-per-second': 'Messages a second from one player',
  'bytes-per-second': 'Bytes a second from one player',
  'queued-bytes': 'Bytes that may wait for one slow player',
  'pending-connections': 'Connections that are in no room',
  'guesses-per-minute': 'Wrong room ids a minute from one network address',
  'join-timeout': 'Seconds that a connection has to host or join',
  'silence-timeout': 'Seconds of silence after which a player is dropped',
};

/** @type {NonNullable<import('../command-line').Flag['check']>} */
const check = (value) => (/^\d+(\.\d+)?$/.test(value) ? undefined : 'a number');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe lobby [flags]',
  summary: 'Run a server that holds multiplayer rooms and relays their messages',
  flags: {
    host: { value: 'ADDRESS', help: 'Default 127.0.0.1; 0.0.0.0 lets other machines in' },
    port: { value: 'N', help: 'Default 7420; 0 picks a free one', check },
    'trust-proxy': { help: "Take players' addresses from X-Forwarded-For" },
    ...Object.fromEntries(
      Object.entries(LIMITS).map(([name, help]) => [
        name,
        { value: 'N', help: `Limit: ${help}`, check },
      ]),
    ),
  },
  maxOperands: 0,

  async run({ values: { host, port, ...limits }, switches }) {
    if (IS_CHECKOUT) require('../run/commonjs-loader');
    /** @type {typeof import('../../src/net/lobby/lobby')} */
    const { startLobby } = require(`../../${IS_CHECKOUT ? 'src' : 'dist/src'}/net/lobby/lobby`);
    const lobby = await startLobby({
      host,
      port: port === undefined ? undefined : Number(port),
      trustProxy: switches.has('trust-proxy'),
      limits: Object.fromEntries(
        Object.entries(limits).map(([flag, value]) => [camelCase(flag), Number(value)]),
      ),
    }).catch((error) => {
      if (error.code === 'invalid-argument') throw usageError(error.message, command.usage);
      throw error.code === 'io' ? new UserError(error.message) : error;
    });
    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    console.log(`Lobby at ${lobby.url}${host ? ` (listening on ${host})` : ''}`);
    console.log('Press Ctrl+C to stop.');
    await stopped;
    await lobby.close();
    return 0;
  },
};

/**
 * @param {string} flag
 * @returns {string}
 */
function camelCase(flag) {
  return flag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}

module.exports = command;
