// Compiles every `ts` code block of the manual, or of the pages given, as its own module.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { ROOT } = require('../installation');
const { manualPages } = require('./manual-pages');

/** @typedef {{ page: string, line: number, code: string }} Example */

const BLOCK = /^([ \t]*)(`{3,})(?:ts|typescript)\b.*\r?\n([^]*?)^\1\2/gm;

/**
 * @param {string} page
 * @returns {Example[]} Each with the line of its opening fence.
 */
function examplesIn(page) {
  const text = fs.readFileSync(page, 'utf8');
  return [...text.matchAll(BLOCK)].map((match) => ({
    page: path.relative('.', page),
    line: text.slice(0, match.index).split('\n').length,
    code: match[3],
  }));
}

/**
 * @param {Example[]} examples
 * @returns {string[]} The errors, each placed in its page.
 */
function compile(examples) {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const options = {
    ...project.options,
    noUnusedLocals: false,
    noUnusedParameters: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const folder = ROOT.replaceAll(path.sep, '/');
  const files = new Map(examples.map((example, i) => [`${folder}/example-${i}.ts`, example]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file)?.code ?? ts.sys.readFile(file);
  const ambient = project.fileNames.filter((file) => file.endsWith('.d.ts'));
  const program = ts.createProgram([...files.keys(), ...ambient], options, host);

  return [...files].flatMap(([file, { page, line }]) => {
    const source = /** @type {ts.SourceFile} */ (program.getSourceFile(file));
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return errors.map(({ start = 0, messageText }) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}

const given = process.argv.slice(2);
const examples = (given.length > 0 ? given : manualPages()).flatMap(examplesIn);
const errors = compile(examples);
console.log([...errors, `Examples: ${examples.length}, errors: ${errors.length}.`].join('\n'));
process.exitCode = errors.length > 0 ? 1 : 0;
