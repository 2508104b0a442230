/**
 * Which characters may start a line of Chinese or Japanese, as in CSS. `'normal'` allows small kana
 * and the long vowel mark, and `'loose'` also iteration marks and some punctuation.
 */
export type LineBreak = 'loose' | 'normal' | 'strict';

const NORMAL = 'ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ〜゠';
const LOOSE = `${NORMAL}々〻ゝゞヽヾ・：；･‼⁇⁈⁉！？％℃￠＄￡￥`;
const FREED = {
  normal: new RegExp(`[${NORMAL}]`, 'g'),
  loose: new RegExp(`[${LOOSE}]|(?<=[‥…])[‥…]|(?<=[\\u3041-\\u9fff])[‐–]`, 'g'),
};

/** UAX #14 is strict. This puts an ideograph in place of each character that may break like one. */
export function relaxBreaks(text: string, strictness: LineBreak): string {
  return strictness === 'strict' ? text : text.replace(FREED[strictness], '一');
}
