import { testPictures } from '../support/pictures';
import { SHAPES } from './shapes';
import { TEXT } from './text';
import { WIDGETS } from './widgets';

// One file for all, as loading the framework takes longer than drawing them.
testPictures('text', TEXT);
testPictures('shapes', SHAPES);
testPictures('widgets', WIDGETS);
