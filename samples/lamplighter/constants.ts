/** What every screen is designed for. A larger window scales it up. */
export const SIZE = { width: 960, height: 540 };

/** The seconds in one step of play. */
export const STEP = 1 / 60;
