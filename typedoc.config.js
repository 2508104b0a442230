// `npm run docs`: the API reference, with a module for each entry point of the package.
const { exports: entries } = require('./package.json');

/**
 * Names the exports that have no comment. TypeDoc's own check cannot tell a function from a method,
 * and would ask for one on every `dispose` and GL call.
 */
function undocumentedExports(app) {
  app.on('validateProject', (project) => {
    for (const item of project.children.flatMap((module) => module.children)) {
      const documented = item.comment ?? item.signatures?.some(({ comment }) => comment);
      if (!documented && !item.isReference()) app.logger.info(`No comment: ${item.getFullName()}`);
    }
  });
}

module.exports = {
  entryPoints: Object.values(entries)
    .filter(({ types }) => types)
    .map(({ types }) => types.replace(/^\.\/dist\/(.*)\.d\.ts$/, '$1.ts')),
  tsconfig: 'tsconfig.build.json',
  out: 'out/reference',
  name: 'Inkframe',
  includeVersion: true,
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  skipErrorChecking: true,
  // The types that are mentioned and not exported are in the API report.
  validation: { invalidLink: true, notExported: false },
  treatWarningsAsErrors: true,
  plugin: [undocumentedExports],
};
