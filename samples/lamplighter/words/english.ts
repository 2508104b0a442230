export const english = {
  name: 'English',
  title: 'Lamplighter',
  tagline: 'Bring the light back to the islands',
  play: 'Set sail',
  settings: 'Settings',
  quit: 'Quit',
  best: 'Best',
  music: 'Music',
  sounds: 'Sound',
  'steer.up': 'North',
  'steer.down': 'South',
  'steer.left': 'West',
  'steer.right': 'East',
  dash: 'Dash',
  language: 'Language',
  pause: 'Pause',
  listening: 'Press a key or button',
  reset: 'Reset controls',
  back: 'Back',
  paused: 'At anchor',
  resume: 'Sail on',
  giveUp: 'End the voyage',
  over: 'The lantern is out',
  record: 'A new record!',
  again: 'Sail again',
  menu: 'Back to harbour',
  night: 'Night',
  lantern: 'Lantern',
  lights: 'Lighthouses lit',
  keeper: 'The Keeper',
  pilot: 'The Ferry Pilot',
  welcome:
    'The storm put out every light. Gather the drifting [color=#ffc860]embers[/color], and carry them into the ring of a dark lighthouse.',
  laden:
    'That is enough to light a lamp. Follow the [color=#ffc860]arrow[/color], and mind the rocks!',
  firstLight:
    'I see your light! Dash through [color=#ffc860]crates[/color] for more embers. Quick catches are worth the most.',
  lowOil: 'Your lantern is fading. Any [color=#ffc860]ember[/color] will feed it. Hurry!',
  nextNight:
    'We are safe in port, thanks to you. But another night is falling, and the [color=#8fe3ff]currents[/color] are growing stronger.',
};

export type Words = typeof english;
