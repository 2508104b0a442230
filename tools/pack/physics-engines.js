// Which engines of inkframe/physics a game can start, so that the other is left out of its package.
const { compiler } = require('../run/compiler');

const [BOX2D, PLANCK] = ['box2d3-wasm', 'planck'];
const ENGINE_PACKAGES = [BOX2D, PLANCK];

/**
 * @param {import('typescript').Node} name A mention of `World`.
 * @returns {string[]}
 */
function enginesAt(name) {
  const ts = compiler();
  const { parent } = name;
  const isBinding = ts.isImportSpecifier(parent) || ts.isBindingElement(parent);
  if (isBinding && !parent.propertyName) return [];
  // Compiled to CommonJS, it is a member of its module.
  const world = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
  const use = world.parent;
  if (ts.isNewExpression(use) && use.expression === world) return [PLANCK];
  if (ts.isPropertyAccessExpression(use) && use.name.text === 'create') return [BOX2D];
  const isTest =
    ts.isBinaryExpression(use) && use.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
  // A class that is passed on or extended may be used in either way.
  return isTest ? [] : ENGINE_PACKAGES;
}

/**
 * The packages of the engines that some JavaScript may start.
 * @param {string} code
 * @returns {Set<string>}
 */
function enginesIn(code) {
  /** @type {Set<string>} */
  const engines = new Set();
  if (!/\bWorld\b/.test(code)) return engines;
  const ts = compiler();
  /** @param {import('typescript').Node} node */
  const visit = (node) => {
    const isKey = ts.isStringLiteralLike(node) && ts.isElementAccessExpression(node.parent);
    if ((ts.isIdentifier(node) || isKey) && node.text === 'World') {
      for (const engine of enginesAt(node)) engines.add(engine);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true));
  return engines;
}

/**
 * @param {string[]} packages
 * @param {Set<string>} engines Those that the game was seen to start. If none was, both stay.
 * @returns {string[]}
 */
function withoutIdleEngines(packages, engines) {
  if (engines.size === 0) return packages;
  return packages.filter((name) => engines.has(name) || !ENGINE_PACKAGES.includes(name));
}

module.exports = { enginesIn, withoutIdleEngines };
