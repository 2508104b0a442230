// A lobby as a process that can be killed. It answers any message with its port.
import { startLobby } from '../../../src/net';

const started = startLobby({ port: 0 });
process.on('message', async () => process.send({ port: (await started).port }));
process.on('disconnect', () => process.exit());
