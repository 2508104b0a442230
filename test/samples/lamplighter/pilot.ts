import { distance, LAND } from '../../../samples/lamplighter/rules/chart';
import type { Voyage } from '../../../samples/lamplighter/rules/voyage';

/** Where a fair player would push the stick: to embers, then to a lighthouse, and round the land. */
export function pilot({ boat, embers, goal, cargo, price }: Voyage) {
  const { hull } = boat;
  const ahead = { x: hull.x + hull.velocityX * 0.3, y: hull.y + hull.velocityY * 0.3 };
  const [ember] = embers.all.toSorted((a, b) => distance(a, ahead) - distance(b, ahead));
  const target = (cargo >= price && goal) || ember || hull;
  const gap = distance(target, hull) || 1;
  let [x, y] = [(target.x - hull.x) / gap, (target.y - hull.y) / gap];
  for (const land of LAND) {
    const reach = distance(land, ahead);
    if (reach > land.radius * 1.2 + 35 || reach > gap + 40) continue;
    const [awayX, awayY] = [(ahead.x - land.x) / reach, (ahead.y - land.y) / reach];
    const side = Math.sign(awayX * y - awayY * x);
    [x, y] = [x + awayX * 0.8 - awayY * side, y + awayY * 0.8 + awayX * side];
  }
  const angle = Math.atan2(y, x);
  const dash = boat.rest === 0 && gap > 260 && Math.cos(angle - hull.rotation) > 0.95;
  return {
    x: Math.round(Math.cos(angle) * 10) / 10,
    y: Math.round(Math.sin(angle) * 10) / 10,
    dash,
  };
}
