// Sends a debugger to the game rather than to the launcher.

/** Node's flags that open the debugger's port, as they stand in NODE_OPTIONS. */
const OPENS_PORT = /(?<=^|\s)--inspect(-brk|-wait)?(=\S+)?(?=\s|$)/g;

/**
 * The flags that let a debugger attach to the game. Those of NODE_OPTIONS are taken out of it, or
 * every npm that set-up runs would stop for a debugger too.
 * @param {string[]} asked The flags from the command line, which come before NODE_OPTIONS.
 * @returns {string[]}
 */
function inspectorFlags(asked) {
  const options = process.env.NODE_OPTIONS ?? '';
  const inherited = options.match(OPENS_PORT);
  if (!inherited) return asked;
  process.env.NODE_OPTIONS = options.replace(OPENS_PORT, '');
  const inspector = require('node:inspector');
  const hadPort = inspector.url() !== undefined;
  inspector.close();
  if (asked.length > 0) return asked;
  if (hadPort) {
    console.error('Passing the debugger on to the game:');
    return inherited;
  }
  console.error(
    "The debugger's port is taken, perhaps by npm, which reads NODE_OPTIONS too. " +
      'The game takes a free one. To keep the usual port, use "inkframe run --inspect".',
  );
  return [...inherited, '--inspect-port=0'];
}

/**
 * What is wrong with the `[HOST:]PORT` of a flag, as the words for what was expected.
 * @param {string} address
 * @returns {string | undefined}
 */
function checkAddress(address) {
  const port = Number(/^(?:\S+:)?(\d+)$/.exec(address)?.[1]);
  const usable = port === 0 || (port >= 1024 && port <= 65535);
  return usable ? undefined : 'PORT or HOST:PORT, with a port of 0 or from 1024 to 65535';
}

module.exports = { checkAddress, inspectorFlags };
