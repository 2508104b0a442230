const ts = require('typescript');

/**
 * @typedef {object} Surface
 * @property {string[]} exported The declarations of an entry point, by name.
 * @property {string[]} mentioned The types that they lead to, which no entry point exports.
 * @property {string[]} constants The unexported constants that types are made from, by `typeof`.
 * @property {string[]} imports The names that they take from other entry points and packages.
 */

const printer = ts.createPrinter({ removeComments: true });

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} symbol
 * @returns {ts.Symbol}
 */
function resolved(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/**
 * A private constructor counts: it says that `new` is not allowed.
 * @param {ts.ClassElement} member
 * @returns {boolean}
 */
function isVisible(member) {
  if (ts.isConstructorDeclaration(member)) return true;
  if (member.name && ts.isPrivateIdentifier(member.name)) return false;
  return !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
}

/**
 * @param {ts.Node} node
 * @returns {string}
 */
function print(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\((['"])\.[^'"]*\1\)\./g, '');
}

/**
 * A class with its own members, and then those of each of its bases that it does not override.
 * @param {ts.TypeChecker} checker
 * @param {ts.ClassDeclaration} node
 * @returns {string}
 */
function printClass(checker, node) {
  const text = node.getSourceFile().text;
  const head = text.slice(node.getStart(), node.members.pos).replace(/^(export )?(declare )?/, '');
  const lines = node.members.filter(isVisible).map(print);
  const members = checker.getTypeAtLocation(node).getProperties();
  /** @type {ts.Node} */
  let owner = node;
  for (const member of members.flatMap(({ declarations = [] }) => declarations)) {
    const base = member.parent;
    if (base === node || !ts.isClassDeclaration(base)) continue;
    if (!ts.isClassElement(member) || !isVisible(member)) continue;
    if (base !== owner) lines.push(`\n// From ${base.name?.text}`);
    owner = base;
    lines.push(print(member));
  }
  return [head, ...lines, '}'].join('\n');
}

/**
 * @param {ts.Symbol} symbol
 * @returns {ts.Node[]} None, unless it is declared at the top of a file.
 */
function statementsOf({ declarations = [] }) {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

/**
 * @param {ts.Program} program
 * @param {Map<string, string>} entries The declaration file of each entry point.
 * @returns {Map<string, Surface>}
 */
function surfacesOf(program, entries) {
  const checker = program.getTypeChecker();
  /** @type {Map<string, ts.Symbol[]>} */
  const exportsOf = new Map();
  /** @type {Map<ts.Symbol, string>} */
  const homes = new Map();
  for (const [entry, file] of entries) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`The build makes no ${file} for "${entry}".`);
    const symbols = checker.getExportsOfModule(module);
    exportsOf.set(entry, symbols);
    for (const symbol of symbols) {
      if (!homes.has(resolved(checker, symbol))) homes.set(resolved(checker, symbol), entry);
    }
  }

  /** @type {(symbols: ts.Symbol[]) => Surface} */
  const surfaceOf = (symbols) => {
    const reached = new Set(symbols.map((symbol) => resolved(checker, symbol)));
    /** @type {Set<string>} */
    const imports = new Set();
    /** @param {ts.Node} node */
    const follow = (node) => {
      if (ts.isClassElement(node) && !isVisible(node)) return;
      ts.forEachChild(node, follow);
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && resolved(checker, found);
      const file = symbol && statementsOf(symbol)[0]?.getSourceFile();
      if (!file || reached.has(symbol) || !ts.isExternalModule(file)) return;
      const home = homes.get(symbol) ?? packageOf(program, file);
      if (home) imports.add(`import type { ${symbol.name} } from '${home}';`);
      else reached.add(symbol);
    };
    for (const symbol of reached) statementsOf(symbol).forEach(follow);
    const unexported = sorted([...reached].filter((symbol) => !homes.has(symbol)));
    /** @type {(symbol: ts.Symbol) => boolean} */
    const isType = (symbol) => (symbol.flags & ts.SymbolFlags.Type) !== 0;
    /** @type {(symbol: ts.Symbol) => string} */
    const textOf = (symbol) => printSymbol(checker, symbol).join('\n');
    return {
      exported: sorted(symbols).map((symbol) => printExport(checker, symbol)),
      mentioned: unexported.filter(isType).map(textOf),
      constants: unexported.filter((symbol) => !isType(symbol)).map(textOf),
      imports: [...imports].sort(),
    };
  };
  return new Map([...exportsOf].map(([entry, symbols]) => [entry, surfaceOf(symbols)]));
}

/**
 * @param {ts.Program} program
 * @param {ts.SourceFile} file
 * @returns {string | undefined}
 */
function packageOf(program, file) {
  if (!program.isSourceFileFromExternalLibrary(file)) return undefined;
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1];
}

/**
 * @param {ts.Symbol[]} symbols
 * @returns {ts.Symbol[]}
 */
function sorted(symbols) {
  return symbols.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} symbol
 * @returns {string[]}
 */
function printSymbol(checker, symbol) {
  return statementsOf(symbol).map((node) =>
    ts.isClassDeclaration(node) ? printClass(checker, node) : print(node),
  );
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} symbol As the entry point names it.
 * @returns {string}
 */
function printExport(checker, symbol) {
  const target = resolved(checker, symbol);
  const texts = printSymbol(checker, target);
  if (texts.length === 0) throw new Error(`"${symbol.name}" is exported but not declared.`);
  const typeOnly =
    target.flags & ts.SymbolFlags.Value &&
    symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  if (!typeOnly && target.name === symbol.name) return texts.map((t) => `export ${t}`).join('\n');
  const name = target.name === symbol.name ? symbol.name : `${target.name} as ${symbol.name}`;
  return [`export ${typeOnly ? 'type ' : ''}{ ${name} };`, ...texts].join('\n');
}

module.exports = { surfacesOf };
