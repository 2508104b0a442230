#!/usr/bin/env node
const { columns, execute, main, usageError } = require('./command-line');

/** @type {Map<string, import('./command-line').Command>} */
const COMMANDS = new Map([
  ['new', require('./commands/new')],
  ['run', require('./commands/run')],
  ['pack', require('./commands/pack')],
  ['samples', require('./commands/samples')],
  ['setup', require('./commands/setup')],
  ['doctor', require('./commands/doctor')],
  ['lobby', require('./commands/lobby')],
]);

const USAGE = 'inkframe COMMAND [flags]';

main(async () => {
  const [name = '--help', ...args] = process.argv.slice(2);
  const command = COMMANDS.get(name);
  if (command) return execute(command, args);

  if (name === '--version' || name === '-v') {
    console.log(require(require.resolve('inkframe/package.json')).version);
  } else if (['--help', '-h', 'help'].includes(name)) {
    const list = columns([...COMMANDS].map(([key, { summary }]) => [key, summary]));
    console.log(`Usage: ${USAGE}\n\n${list}\n\nEvery command takes --help.`);
  } else {
    const known = [...COMMANDS.keys()].join(', ');
    throw usageError(`Unknown command ${JSON.stringify(name)}. The commands: ${known}.`, USAGE);
  }
  return 0;
});
