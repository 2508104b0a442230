export { expectImage, type ReferenceOptions } from './reference-image';
export type { TestController } from './test-controller';
export { type TestGame, testGame, type TestGameOptions } from './test-game';
