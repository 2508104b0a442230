const path = require('node:path');
const ts = require('typescript');

/**
 * The declarations that a build would publish, compiled in memory, as a program of their own.
 * What is marked internal is gone from them, and every inferred type is written out.
 * @param {string} root The folder of tsconfig.build.json.
 * @param {string[]} entries The declaration files to start from, where a build puts them.
 * @returns {ts.Program}
 */
function publishedDeclarations(root, entries) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.build.json'), ts.sys.readFile);
  const project = ts.parseJsonConfigFileContent(config, ts.sys, root);
  // Types are checked by `tsc`. Leaving that out here halves the time.
  const options = { ...project.options, noCheck: true, removeComments: true };
  const outDir = path.resolve(/** @type {string} */ (options.outDir));

  /** @type {Map<string, string>} */
  const emitted = new Map();
  const source = ts.createProgram(project.fileNames, options);
  const { diagnostics } = source.emit(undefined, (file, text) => {
    emitted.set(path.resolve(file), text);
  });
  const host = ts.createCompilerHost(options);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));

  // A build that lies on the disk may be stale, so it is never read.
  /** @type {(file: string) => boolean} */
  const isOutput = (file) => (path.resolve(file) + path.sep).startsWith(outDir + path.sep);
  host.readFile = (file) =>
    isOutput(file) ? emitted.get(path.resolve(file)) : ts.sys.readFile(file);
  host.fileExists = (file) =>
    isOutput(file) ? emitted.has(path.resolve(file)) : ts.sys.fileExists(file);
  host.directoryExists = (folder) => isOutput(folder) || ts.sys.directoryExists(folder);
  return ts.createProgram(entries, options, host);
}

module.exports = { publishedDeclarations };
