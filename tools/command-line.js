const { parseArgs } = require('node:util');
const { UserError } = require('./user-error');

/**
 * @typedef {object} Flag
 * @property {string} help
 * @property {string} [value] What help calls the flag's value. A flag without one is a switch.
 * @property {boolean} [optional] Whether it is also a switch. Its value then follows an `=`.
 * @property {(value: string) => string | undefined} [check] What was expected, if not `value`.
 *
 * @typedef {object} Arguments
 * @property {Record<string, string | undefined>} values
 * @property {Set<string>} switches
 * @property {string[]} operands
 * @property {string[]} rest Whatever follows `--`.
 *
 * @typedef {object} Command
 * @property {string} usage
 * @property {string} summary
 * @property {Record<string, Flag>} flags
 * @property {number} maxOperands
 * @property {boolean} [takesRest] Whether arguments after `--` are passed on.
 * @property {(args: Arguments) => Promise<number>} run Resolves to the exit code.
 */

const USAGE_EXIT_CODE = 2;

/**
 * @param {string} problem
 * @param {string} usage
 * @returns {UserError}
 */
function usageError(problem, usage) {
  return new UserError(`${problem}\nUsage: ${usage}\nAdd --help for more.`, USAGE_EXIT_CODE);
}

/**
 * @param {Command} command
 * @param {string[]} args
 * @returns {Arguments}
 */
function parse(command, args) {
  const { flags, usage } = command;
  /** @type {import('node:util').ParseArgsConfig['options']} */
  const options = {};
  for (const [name, { value, optional }] of Object.entries(flags)) {
    options[name] = { type: value && !optional ? 'string' : 'boolean' };
  }
  /** @type {Arguments} */
  const parsed = { values: {}, switches: new Set(), operands: [], rest: [] };
  let list = parsed.operands;
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') list.push(token.value);
    else if (token.kind === 'option-terminator') list = command.takesRest ? parsed.rest : list;
    else {
      const problem = flagProblem(flags, token);
      if (problem) throw usageError(problem, usage);
      if (token.value === undefined) parsed.switches.add(token.name);
      else parsed.values[token.name] = token.value;
    }
  }
  const extra = parsed.operands[command.maxOperands];
  if (extra !== undefined) throw usageError(`Unexpected argument ${JSON.stringify(extra)}.`, usage);
  return parsed;
}

/**
 * @param {Record<string, Flag>} flags
 * @param {{ name: string, rawName: string, value?: string }} token
 * @returns {string | undefined}
 */
function flagProblem(flags, { name, rawName, value }) {
  if (!Object.hasOwn(flags, name)) return `Unknown flag ${JSON.stringify(rawName)}.`;
  const flag = flags[name];
  if (flag.optional && value === undefined) return undefined;
  if (!flag.value) return value === undefined ? undefined : `${rawName} takes no value.`;
  if (!value || value.startsWith('--')) return `${rawName} needs a value: ${flag.value}.`;
  const expected = flag.check?.(value);
  return expected && `${rawName} must be ${expected}, not ${JSON.stringify(value)}.`;
}

/**
 * Two aligned columns.
 * @param {string[][]} rows
 * @returns {string}
 */
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

/**
 * @param {Command} command
 * @param {string[]} args
 * @returns {Promise<number>}
 */
async function execute(command, args) {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (!own.includes('--help') && !own.includes('-h')) return command.run(parse(command, args));
  const rows = Object.entries(command.flags).map(([name, { value = '', optional, help }]) => [
    optional ? `--${name}[=${value}]` : `--${name} ${value}`,
    help,
  ]);
  rows.push(['--help', 'Show this text']);
  console.log(`Usage: ${command.usage}\n\n${command.summary}.\n\n${columns(rows)}`);
  return 0;
}

/**
 * Turns the outcome of a tool into its exit code.
 * @param {() => Promise<number>} tool
 * @returns {void}
 */
function main(tool) {
  tool().then(
    (code) => (process.exitCode = code),
    (error) => {
      const expected = error instanceof UserError;
      console.error(expected ? error.message : error);
      process.exitCode = expected ? error.exitCode : 1;
    },
  );
}

module.exports = { columns, execute, main, usageError };
