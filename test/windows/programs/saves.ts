// Counts its own runs in a save.
import { Application } from 'inkframe';

const app = new Application({ appId: 'com.example.Étoile 星' });
const slot = app.saves.slot<{ runs: number; name: string }>('progress');
const progress = slot.load() ?? { runs: 0, name: 'Zoë 星' };
slot.save({ ...progress, runs: progress.runs + 1 });
console.log(JSON.stringify({ path: slot.path, loaded: progress }));
