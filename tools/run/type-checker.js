// A process of its own beside a watched game: checks the game's types whenever its files change,
// and prints the errors. Its argument is the game's main file.
const path = require('node:path');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { compiler } = require('./compiler');
const { isGameCode, isTypeScript, nearestFile } = require('./resolve');

/** @typedef {import('typescript').SemanticDiagnosticsBuilderProgram} Program */

/** More would push the game's own output off the screen. */
const MAX_SHOWN = 20;

const ts = compiler();

/** `inkframe run` writes no files, and takes `./a.ts` as a name. */
const OVERRIDES = { noEmit: true, allowImportingTsExtensions: true };

/** @type {import('typescript').CompilerOptions} */
const WITHOUT_CONFIG = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [path.resolve(require.resolve('@types/node/package.json'), '../..')],
  ...(IS_CHECKOUT && {
    paths: {
      inkframe: [path.join(ROOT, 'src/index.ts')],
      'inkframe/*': [path.join(ROOT, 'src/*/index.ts')],
    },
  }),
};

let hadErrors = false;

/**
 * @param {string} entry
 * @returns {void}
 */
function watchTypes(entry) {
  const configFile = nearestFile(path.dirname(entry), 'tsconfig.json');
  const ignore = () => undefined;
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: ignore };
  const config = configFile
    ? ts.getParsedCommandLineOfConfigFile(configFile, OVERRIDES, host)
    : undefined;
  const create = ts.createSemanticDiagnosticsBuilderProgram;
  const rest = /** @type {const} */ ([ts.sys, create, ignore, ignore]);
  if (configFile && config?.fileNames.some((file) => path.resolve(file) === entry)) {
    const project = ts.createWatchCompilerHost(configFile, OVERRIDES, ...rest);
    ts.createWatchProgram({ ...project, afterProgramCreate: report });
  } else if (isTypeScript(entry)) {
    const options = { ...(config?.options ?? WITHOUT_CONFIG), ...OVERRIDES, composite: false };
    const loose = ts.createWatchCompilerHost([entry], options, ...rest);
    ts.createWatchProgram({ ...loose, afterProgramCreate: report });
  }
}

/**
 * @param {Program} builder
 * @returns {void}
 */
function report(builder) {
  const program = builder.getProgram();
  const files = program.getSourceFiles().filter((file) => isGameCode(path.resolve(file.fileName)));
  // The watcher reports a syntax error itself, and the types around one mean little.
  if (files.some((file) => program.getSyntacticDiagnostics(file).length > 0)) return;
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file));
  if (errors.length > 0) {
    const count = errors.length === 1 ? '1 type error' : `${errors.length} type errors`;
    const shown = errors.length > MAX_SHOWN ? `, of which these are the first ${MAX_SHOWN}` : '';
    console.error(
      '%s',
      [...errors.slice(0, MAX_SHOWN).map(describe), `${count}${shown}.`].join('\n'),
    );
  } else if (hadErrors) {
    console.error('No type errors.');
  }
  hadErrors = errors.length > 0;
}

/**
 * A line in the form that editors' terminals turn into a link.
 * @param {import('typescript').Diagnostic} error
 * @returns {string}
 */
function describe({ file, start = 0, code, messageText }) {
  const message = `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  if (!file) return message;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${path.relative('', file.fileName)}:${line + 1}:${character + 1} - ${message}`;
}

process.once('disconnect', () => process.exit());
process.channel?.unref();
watchTypes(process.argv[2]);
