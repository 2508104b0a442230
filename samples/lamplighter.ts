// A complete game: sail by night, gather embers, and relight the lighthouses before the lantern dies.
import { Lamplighter } from './lamplighter/game';

void new Lamplighter().run();
