// Records the play-through again, as a change to the rules needs. The test's figures change with it.
//   XDG_DATA_HOME=$(mktemp -d) node tools/inkframe.js run test/samples/lamplighter/record.ts \
//     --headless --frames 20000 --record test/samples/lamplighter/voyage.jsonl
import { CONTROLLER_AXES, CONTROLLER_BUTTONS } from '../../../platform/sdl/input-events';
import { Lamplighter } from '../../../samples/lamplighter/game';
import { PlayScreen } from '../../../samples/lamplighter/screens/play';
import { ResultsScreen } from '../../../samples/lamplighter/screens/results';
import { pilot } from './pilot';

const id = 1;
const tap = (button) => ['controllerDown', 'controllerUp'].map((type) => ({ type, id, button }));
const tilt = (axis, value) => ({ type: 'controllerAxis', id, axis, value });

/** Each frame's events: sail through the first night, and then drift until the lantern is out. */
function* play(game: Lamplighter) {
  const parts = { buttons: CONTROLLER_BUTTONS, axes: CONTROLLER_AXES };
  yield [
    {
      type: 'controllerAdded',
      id,
      name: 'Pilot',
      ...parts,
      hasRumble: false,
      hasTriggerRumble: false,
    },
  ];
  yield tap('a');
  const { voyage } = game.scenes.top as PlayScreen;
  for (let frame = 0; voyage.night === 1 && voyage.oil > 0; frame++) {
    const { x, y, dash } = pilot(voyage);
    yield frame % 8 ? [] : [tilt('leftX', x), tilt('leftY', y), ...(dash ? tap('a') : [])];
  }
  yield [tilt('leftX', 0), tilt('leftY', 0), ...tap('y')];
  while (!(game.scenes.top instanceof ResultsScreen) || game.scenes.transitioning) yield [];
  console.log({ score: voyage.score, lit: voyage.lit, night: voyage.night });
  // Not the game's own quit, which a replay would take for an early end.
  process.exit();
}

class Piloted extends Lamplighter {
  override async onStartup() {
    await super.onStartup();
    // Nobody watches, and drawing would take most of the time.
    this.scenes.draw = () => {};
    const frames = play(this);
    this.window.devices.read = (events) => void events.push(...frames.next().value);
  }
}

void new Piloted({ fps: 0, vsync: false }).run();
