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

const TAILORED = new RegExp(`[${LOOSE}‥…‐–“”]`);
/** UAX #14 cannot tell which way these face, but beside Chinese or Japanese they are brackets. */
const QUOTES = /”(?=[\u3041-\u9fff])|(?<=[\u3001-\u9fff])“/g;

/**
 * Tailors UAX #14, which is strict, by putting an ideograph in place of each character that may break
 * like one.
 */
export function relaxBreaks(text: string, strictness: LineBreak): string {
  if (!TAILORED.test(text)) return text;
  const bracketed = text.replace(QUOTES, (quote) => (quote === '“' ? '「' : '」'));
  return strictness === 'strict' ? bracketed : bracketed.replace(FREED[strictness], '一');
}
