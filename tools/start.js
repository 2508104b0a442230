// `npm start`: runs a sample of the checkout.
const { execute, main } = require('./command-line');
const samples = require('./commands/samples');
const { ROOT } = require('./installation');

/** @type {import('./command-line').Command} */
const command = {
  ...samples,
  usage: 'npm start -- [SAMPLE] [flags]',
  summary: `Run a sample: ${samples.sampleNames().join(', ')}`,
  run: (args) => samples.run({ ...args, operands: [args.operands[0] ?? 'showcase'] }),
};

// npm starts scripts in the package's folder, but paths are relative to where the user typed them.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? ROOT);
main(() => execute(command, process.argv.slice(2)));
