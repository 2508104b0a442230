import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/textsuite';

/** The functions of the C library. */
const FUNCTIONS = `
  ltsInitialize ltsGetVersion ltsGetLastErrorCode ltsGetLastErrorMsg ltsFinalize ltsContextCreate
  ltsContextGetCodePage ltsContextGetDefaultChar ltsContextSetCodePage ltsContextSetDefaultChar
  ltsContextAnsiToWide ltsContextDestroy ltsRendererCreate ltsRendererCustomCreate
  ltsRendererBeginBlock ltsRendererEndBlock ltsRendererAbortBlock ltsRendererGetTextWidthA
  ltsRendererGetTextWidthW ltsRendererDestroy ltsFontCreatorCreate ltsFontCreatorGetFontByName
  ltsFontCreatorGetFontByFile ltsFontCreatorGetFontByStream ltsFontCreatorDestroy
  ltsFontGetPostProcessor ltsFontGetTabWidth ltsFontGetCharSpacing ltsFontGetLineSpacing
  ltsFontGetMetric ltsFontGetFontname ltsFontGetFacename ltsFontGetStylename ltsFontGetFullname
  ltsFontGetCopyright ltsFontSetPostProcessor ltsFontSetTabWidth ltsFontSetCharSpacing
  ltsFontSetLineSpacing ltsFontDestroy ltsTextBlockGetRect ltsTextBlockGetWidth
  ltsTextBlockGetHeight ltsTextBlockGetFlags ltsTextBlockGetTop ltsTextBlockGetLeft
  ltsTextBlockGetVertAlign ltsTextBlockGetHorzAlign ltsTextBlockGetClipping ltsTextBlockGetColor
  ltsTextBlockGetFont ltsTextBlockSetTop ltsTextBlockSetLeft ltsTextBlockSetVertAlign
  ltsTextBlockSetHorzAlign ltsTextBlockSetClipping ltsTextBlockSetColor ltsTextBlockSetFont
  ltsTextBlockGetActualHeight ltsTextBlockGetTextWidthA ltsTextBlockGetTextWidthW
  ltsTextBlockTextOutA ltsTextBlockTextOutW ltsTextBlockDestroy ltsImageCreate ltsImageIsEmpty
  ltsImageGetWidth ltsImageGetHeight ltsImageGetLineSize ltsImageGetDataSize ltsImageGetFormat
  ltsImageGetData ltsImageGetScanline ltsImageGetPixelAt ltsImageAssign ltsImageCreateEmpty
  ltsImageLoadFromFunc ltsImageResize ltsImageFillColor ltsImageFillPattern ltsImageBlend
  ltsImageBlur ltsImageDestroy ltsPostProcessorFillColorCreate ltsPostProcessorFillPatternCreate
  ltsPostProcessorBorderCreate ltsPostProcessorShadowCreate ltsPostProcessorCustomCreate
  ltsPostProcessorAddRange ltsPostProcessorAddChars ltsPostProcessorClearRanges
  ltsPostProcessorExecute ltsPostProcessorDestroy ltsCharGetCharCode ltsCharGetGlyphMetric
  ltsCharSetGlyphMetric
`
  .trim()
  .split(/\s+/)
  .sort();

it('exports the 96 functions and no other', () => {
  expect(new Set(FUNCTIONS).size).toBe(96);
  expect(
    Object.keys(library)
      .filter((name) => typeof library[name] === 'function')
      .sort(),
  ).toEqual(FUNCTIONS);
});

it('has a spec of each, which tests its result and its failure', () => {
  const folder = new URL('.', import.meta.url);
  const tested = readdirSync(folder)
    .filter((name) => name.endsWith('.test.ts'))
    .flatMap((name) => [
      ...readFileSync(new URL(name, folder), 'utf8').matchAll(/^spec\(\s*'(\w+)'/gm),
    ])
    .map((match) => match[1]);
  expect(tested.sort()).toEqual(FUNCTIONS);
});
