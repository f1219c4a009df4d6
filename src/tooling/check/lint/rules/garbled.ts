import { diagnose, type LintDiagnostic } from '../diagnostic.js';
import { findMisreadWord } from '../languages/alphabets.js';
import type { Language } from '../languages/language.js';

// What Windows-1252 and Latin-1 show for the bytes 80 to BF, which continue a character in UTF-8.
const TAIL = '[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
/** Each pattern is narrow, as "IRMÃ”", "CAFÉ…" and "Úžas" are right and have the same shape. */
const MISREAD_UTF8 = new RegExp(
  [
    `(?<!\\p{Lu})Ã(?![»”’“…])${TAIL}`,
    'Ã[¡-®±-¶¸-º¼-¿Ÿœ‡‰„]',
    'Â[\\xa0«»°¿¡£§·©®]',
    `(?:\\p{Ll}[ÄÅÈ]${TAIL})|Å[‚›¼º¾¡„¯±Ÿ™]|Ä[™‡›±Ÿƒ]|\\p{Ll}É™`,
    `(?:[Î-ÛÄ-Å]${TAIL}){2}`,
    `â[€‚„]${TAIL}|à[¤-»]${TAIL}|á[º»ƒ][\\xa1-\\xaa\\xac-\\xba\\xbc-\\xbf‡‹›™—]|ï»¿|ï¿½|ðŸ`,
    `(?:[áã-íï]${TAIL}{2}){2}|ã[€‚ƒ]${TAIL}`,
    // Another code page, such as Cyrillic, read as Western.
    '(?=[À-ÿ]{0,5}[àâãèêëìîïñòõ])[À-ÿ]{6}',
    // The same bytes in Windows-1251, Windows-1250 and Mac Roman.
    '(?:[РС][°-»Ђ-Џђѓѕ-џ‚ѓ„…†‡€‰‹]){3}',
    'Ă[¤¶©ˇ­łĽź]|Ĺ[‚›Ľşľˇ™]',
    '\\p{L}√[§∂ºü©®†°≠≥±£ß]|‚Ä[ôúù]',
  ].join('|'),
  'u',
);

/** Each kind of damage has one of these, and few texts do. It saves the slower search. */
const SUSPECT =
  /[^ -~\xc0-\uffff]|[?#[ÃÄÅĂĹ√Œ-ƒˆ˜Ђ-Џђ-џ–-™\ufffd-\uffff]|Err:|[À-ÿ]{6}|[\ud800-\udfff]/;

const explainEncoding = (found: string): string =>
  `"${found}" comes from a file that was opened in the wrong encoding. Open the original as UTF-8, or type the text again.`;

const DAMAGE: [pattern: RegExp, explain: (found: string) => string][] = [
  [MISREAD_UTF8, explainEncoding],
  [
    // "Really???" has all its letters, and "page?id=1" is an address.
    /\ufffd|\p{Cs}|\?{3}(?<![\p{L}\p{M}\p{N}\p{Pe}\p{Pf}?!]\s?\?{3})|^\?\?|\?\? \?\?|\?\?\p{L}|\?(?<=\p{sc=Latin}\?)(?<![/=.]\S{0,80})\p{Ll}(?![\w-]{0,40}=)/u,
    () =>
      'Some letters were replaced by "?" or "\ufffd" when a file was saved. Type the text again, and save as UTF-8.',
  ],
  [
    /(?![\t\n\r])\p{Cc}|[\ufffe\uffff]|[\u202d\u202e](?![^\u202c\u202d\u202e]*\u202c)/u,
    (found) =>
      `This has the invisible control character U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}. Delete it, or type the text again.`,
  ],
  [
    /^\s*(#(NAME\?|REF!|VALUE!|DIV\/0!|N\/A|NULL!|NUM!|ERROR!|SPILL!)|Err:\d{3}|\[object Object\])\s*$/,
    (found) => `"${found.trim()}" is a program's error value. Type the translation again.`,
  ],
];

/** Text that a program has damaged. It is allowed if the source has the same thing. */
export function lintGarbled(
  text: string,
  language: Language,
  source: string,
): LintDiagnostic | undefined {
  const word = findMisreadWord(text, language, source);
  if (word) return diagnose('garbled', explainEncoding(word));
  if (!SUSPECT.test(text)) return undefined;
  for (const [pattern, explain] of DAMAGE) {
    const [found] = pattern.exec(text) ?? [];
    if (found && !pattern.test(source)) return diagnose('garbled', explain(found));
  }
  return undefined;
}
