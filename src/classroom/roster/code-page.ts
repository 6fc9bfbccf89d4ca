import { detectAll } from 'jschardet';

/** By the name that `TextDecoder` takes: the detector's name, and ours. */
const CODE_PAGES = {
  'windows-1252': ['windows-1252', 'Western European (Windows-1252)'],
  'windows-1250': ['windows-1250', 'Central European (Windows-1250)'],
  'windows-1251': ['windows-1251', 'Cyrillic (Windows-1251)'],
  'windows-1253': ['windows-1253', 'Greek (Windows-1253)'],
  'windows-1254': ['windows-1254', 'Turkish (Windows-1254)'],
  'windows-1255': ['windows-1255', 'Hebrew (Windows-1255)'],
  'windows-1256': ['windows-1256', 'Arabic (Windows-1256)'],
  'windows-1257': ['windows-1257', 'Baltic (Windows-1257)'],
  'windows-1258': ['windows-1258', 'Vietnamese (Windows-1258)'],
  'windows-874': ['cp874', 'Thai (Windows-874)'],
  shift_jis: ['cp932', 'Japanese (Shift_JIS)'],
  gb18030: ['gb18030', 'Simplified Chinese (GBK)'],
  big5: ['big5', 'Traditional Chinese (Big5)'],
  'euc-kr': ['cp949', 'Korean (EUC-KR)'],
  'koi8-r': ['koi8-r', 'Cyrillic (KOI8-R)'],
  macintosh: ['macroman', 'Western European (Mac)'],
};

/** What names never hold, but text in the wrong code page often does. */
const ODDITIES = [
  /[\ufffd\p{Co}\u0080-\u009f]/gu,
  /(?![\0-\x7f´°])[\p{S}\p{No}‡†•‰¶§‹›‚„¿¡…](?=\p{L})|(?<=\p{L})(?![\0-\x7f´°])[\p{S}\p{No}‡†•‰¶§‹›‚„¿¡]/gu,
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}/gu,
  /[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]/gu,
  /[^\P{sc=Latin}\0-\x7f]{4}/gu,
];
/** The detector has little to go on in a list of names, so it must win by this factor to be believed. */
const CLEAR_LEAD = 2;
const SAMPLE_BYTES = 100_000;

export interface Decoding {
  label: string;
  decode(): string;
}

/** Every code page, likeliest first, for bytes that are not Unicode. */
export function decodingsOf(bytes: Uint8Array): { decodings: Decoding[]; isSure: boolean } {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const detected = detectAll(sample, {
    minimumThreshold: 0,
    detectEncodings: Object.values(CODE_PAGES).map(([name]) => name),
  });
  const ranked = Object.entries(CODE_PAGES)
    .map(([encoding, [name, label]], place) => {
      const text = new TextDecoder(encoding).decode(sample, { stream: sample.length < bytes.length });
      const { confidence = 0 } = detected.find((each) => each.encoding?.toLowerCase() === name) ?? {};
      const oddities = ODDITIES.reduce((count, pattern) => count + (text.match(pattern)?.length ?? 0), 0);
      const odds = (place === 0 ? CLEAR_LEAD : 1) * (confidence + 1e-4);
      return { label, encoding, text, oddities, odds: odds / (1 + oddities) ** 3 };
    })
    .sort((a, b) => b.odds - a.odds);
  const [best] = ranked;
  const rival = ranked.find(({ text }) => text !== best.text);
  return {
    decodings: ranked.map(({ label, encoding }) => ({
      label,
      decode: () => new TextDecoder(encoding).decode(bytes),
    })),
    isSure: best.oddities === 0 && best.odds > CLEAR_LEAD * (rival?.odds ?? 0),
  };
}
