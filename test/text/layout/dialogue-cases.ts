// The dialogue that both Chromium and the engine lay out.
import { fileURLToPath } from 'node:url';

export const FAMILY = 'Noto Sans CJK JP';
export const SIZE = 20;
export const WIDTHS = [105, 130, 152, 171, 190, 213, 250, 297, 2000];
export const RECORDING = fileURLToPath(new URL('chromium-dialogue.json', import.meta.url));

const CHINESE = [
  '他说：“快跑！”（生命值）。《魔王》',
  '守塔人低声说：“灯灭了……船还在海上！”她问：“那《航海图》（第三卷）呢？”',
  '“等等——”老人喊道，“你忘了【潮汐之石】、【铜钥匙】和‘那封信’。”',
  '获得道具：「回复药」×3，金币+250（共1,280枚）；经验值提升了15%！',
];
const TRADITIONAL = ['她說：「燈塔熄了。」『真的嗎？』「是的，（大概）、是的。」'];
const JAPANESE = [
  '「ちょっと待って！」「えっ、フェリーはもう出ちゃったの？」と、少女はつぶやいた。',
  '灯台守は言った。「『潮のガラス』を持って（急いで）、階段を上ってくれ。」',
  'あぁ……時々、人々はコーヒー・紅茶・ジュースを頼む〜。HPが50％回復した！？',
  '【警告】（北の灯台）「消灯」・「故障」。　「Enterキー」で、つづく。',
  'いすゞのトラックが、こゝで止まった：料金は￥500、気温は18℃だ‥‥よし。',
];
const RUBY = [
  '北の[ruby=とうだい]灯台[/ruby]で[ruby=かぎ]鍵[/ruby]を[ruby=うけたまわ]承[/ruby]った。',
  '[ruby=こころざし]志[/ruby][ruby=みずうみ]湖[/ruby]の[ruby=ちょうじょうげんしょう]超常現象[/ruby]と[ruby=とき]運命之刻[/ruby]だ。',
  'あの[ruby=lighthouse]灯台[/ruby]は[ruby=ライトハウスキーパー]keeper[/ruby]のものだ。',
];

const inLanguage = (language, texts, options = {}) =>
  texts.map((markup) => ({ language, markup, options }));

export const CASES = [
  ...inLanguage('zh-Hans', CHINESE),
  ...inLanguage('zh-Hant', TRADITIONAL),
  ...inLanguage('ja', [...JAPANESE, ...RUBY]),
  ...inLanguage('ja', JAPANESE, { lineBreak: 'strict' }),
  ...inLanguage('ja', JAPANESE, { lineBreak: 'loose' }),
  ...inLanguage('zh-Hans', CHINESE, { trimPunctuation: false }),
];
