import { testPictures } from '../support/pictures';
import { FONTS } from './fonts';
import { DIALOGUE } from './dialogue';
import { GAME_WIDGETS } from './game-widgets';
import { LEVELS } from './levels';
import { SHAPES } from './shapes';
import { TEXT } from './text';
import { WIDGETS } from './widgets';

// One file for all, as loading the framework takes longer than drawing them.
testPictures('text', TEXT);
testPictures('fonts', FONTS);
testPictures('dialogue', DIALOGUE);
testPictures('shapes', SHAPES);
testPictures('levels', LEVELS);
testPictures('widgets', WIDGETS);
testPictures('game-widgets', GAME_WIDGETS);
