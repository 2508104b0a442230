// Prints a hash of every step of two seeded scenes.
import { playSeededScene } from '../../physics/seeded-scene';

void Promise.all([1, 2].map(playSeededScene)).then((runs) => console.log(JSON.stringify(runs)));
