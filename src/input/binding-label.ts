import { type Binding, parseBinding } from './binding';

const ARROWS: Record<string, string> = { left: '←', right: '→', up: '↑', down: '↓' };
const STICK_WAYS: Record<string, string> = { 'X-': '←', 'X+': '→', 'Y-': '↑', 'Y+': '↓' };
const PAD_NAMES: Record<string, string> = {
  leftShoulder: 'LB',
  rightShoulder: 'RB',
  leftTrigger: 'LT',
  rightTrigger: 'RT',
  leftStick: 'LS',
  rightStick: 'RS',
};

/**
 * A short name to show a player, such as `W`, `Shift Left`, `RT` or `LS ↑`. Places are named as on
 * a US keyboard and an Xbox controller.
 */
export function bindingLabel(binding: Binding): string {
  const source = parseBinding('The binding', binding);
  const name = source.binding.slice(source.device.length + 1);
  if (source.device === 'mouse') return `Mouse ${words(name)}`;
  if (source.device === 'wheel') return `Wheel ${ARROWS[name]}`;
  if (source.device === 'key') {
    const bare = name.replace(/^(Key|Digit|Arrow)/, '');
    return ARROWS[bare.toLowerCase()] ?? words(bare);
  }
  if (name.startsWith('dpad')) return `D-pad ${ARROWS[name.slice(4).toLowerCase()]}`;
  const way = STICK_WAYS[name.slice(-2)];
  if (way) return `${name.startsWith('left') ? 'LS' : 'RS'} ${way}`;
  return PAD_NAMES[name] ?? words(name);
}

function words(name: string): string {
  const spaced = name.replace(/(?<=[a-z]{2})(?=[A-Z\d])/g, ' ');
  return spaced.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
