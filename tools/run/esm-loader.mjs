// Preloaded into a game that is an ES module: teaches `import` to load TypeScript.
import { register } from 'node:module';

register('./esm-hooks.mjs', import.meta.url);
