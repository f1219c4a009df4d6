// A workbook spells a character that XML cannot hold as `_x000D_`, and such text as `_x005F_x000D_`.
const NEEDS_ESCAPE =
  /(?![\t\n])\p{Cc}|[\ufdd0-\ufdef\ufffd-\uffff]|\p{Surrogate}|_(?=x[\da-f]{4})/giu;

export const escapeCell = (text: string): string =>
  text.replace(
    NEEDS_ESCAPE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

export const unescapeCell = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
