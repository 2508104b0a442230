const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { typeScriptFile } = require('../run/resolve');

/**
 * @typedef {object} Import
 * @property {string} request As written.
 * @property {string | undefined} target The file that a relative request names.
 * @property {boolean} typeOnly Erased by the compiler.
 * @property {number} offset Where the request stands in the text.
 */

/** An editor keeps ESLint running, so what is known about other files must not last. */
const REMEMBER_MS = 10_000;

/** @type {Map<string, Import[]>} */
const known = new Map();
let knownSince = 0;

/**
 * Every import, re-export, `import()` and `require` of a file, `require.resolve` included.
 * @param {string} file
 * @param {string} text
 * @returns {Import[]}
 */
function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  /** @type {Import[]} */
  const imports = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    const [literal, typeOnly = false] = requestOf(node, source);
    if (literal && ts.isStringLiteralLike(literal)) {
      const request = literal.text;
      const target = request.startsWith('.') ? resolve(file, request) : undefined;
      imports.push({ request, target, typeOnly, offset: literal.getStart(source) });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

/**
 * @param {ts.Node} node
 * @param {ts.SourceFile} source
 * @returns {[request?: ts.Node, typeOnly?: boolean]}
 */
function requestOf(node, source) {
  if (ts.isImportDeclaration(node)) return [node.moduleSpecifier, node.importClause?.isTypeOnly];
  if (ts.isExportDeclaration(node)) return [node.moduleSpecifier, node.isTypeOnly];
  if (ts.isExternalModuleReference(node)) return [node.expression];
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return [node.argument.literal, true];
  }
  if (ts.isCallExpression(node) && node.arguments.length > 0) {
    const callee = node.expression.getText(source);
    if (['import', 'require', 'require.resolve'].includes(callee)) return [node.arguments[0]];
  }
  return [];
}

/**
 * @param {string} from
 * @param {string} request
 * @returns {string}
 */
function resolve(from, request) {
  const target = path.resolve(path.dirname(from), request);
  return typeScriptFile(target) ?? (fs.existsSync(`${target}.js`) ? `${target}.js` : target);
}

/**
 * @param {string} file
 * @returns {Import[]}
 */
function importsOf(file) {
  if (Date.now() - knownSince > REMEMBER_MS) {
    known.clear();
    knownSince = Date.now();
  }
  let imports = known.get(file);
  if (!imports) {
    const isCode = /\.[cm]?[jt]s$/.test(file) && fs.existsSync(file);
    imports = isCode ? importsIn(file, fs.readFileSync(file, 'utf8')) : [];
    known.set(file, imports);
  }
  return imports;
}

/**
 * The shortest chain of imports from `start` to a file that `isGoal` accepts.
 * @param {string} start
 * @param {(file: string) => boolean} isGoal
 * @param {object} [options]
 * @param {(from: string, to: string) => boolean} [options.skips] Imports not to follow.
 * @param {boolean} [options.followsTypes] Whether imports that the compiler erases count too.
 * @returns {string[] | undefined}
 */
function findChain(start, isGoal, { skips, followsTypes = false } = {}) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (isGoal(file)) return chain;
    for (const { target, typeOnly } of importsOf(file)) {
      if (target && (followsTypes || !typeOnly) && !chains.has(target) && !skips?.(file, target))
        chains.set(target, [...chain, target]);
    }
  }
  return undefined;
}

module.exports = { findChain, importsIn };
