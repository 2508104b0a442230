// Preloaded into a game that is an ES module: teaches `import` to load TypeScript.
import Module from 'node:module';

// Node 26 deprecates `register`. Its successor is missing from Node 20, and unsettled in 22 and 24.
if (parseInt(process.versions.node) < 26) {
  Module.register('./esm-hooks.mjs', import.meta.url);
} else {
  const { load, resolve } = await import('./esm-hooks.mjs');
  /** @type {typeof Module & { registerHooks(hooks: object): void }} */ (Module).registerHooks({
    load,
    resolve,
  });
}
