import { Game } from './game';

void new Game().run();
