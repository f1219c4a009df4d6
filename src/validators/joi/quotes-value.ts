/** What a fixed text may hold by chance: words, a number of a few digits, or a few characters. */
const ORDINARY = /^([\p{L}\p{M}\s]+|-?\d{1,6}|.{1,3})$/su;

/** A stack whose first frame is in a package, or in the runtime. */
const LIBRARY_FRAME = /^(?:(?! +at ).*\n)+ +at .*(node_modules|node:)/;

/** Whether a thrown error's text quotes the value, and does not just happen to contain it. */
export function quotesValue({ message, stack }: Error, value: unknown): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false;
  const text = String(value);
  if (text === '' || !message.includes(text)) return false;
  if (!ORDINARY.test(text)) return true;

  const isFromLibrary = LIBRARY_FRAME.test(String(stack));
  const parts = message.split(text);
  return parts.slice(1).some((after, index) => {
    const before = parts[index] ?? '';
    const isInsideWord = /[a-z\d]$/i.test(before) || /^[a-z\d]/i.test(after);
    return !isInsideWord && (isFromLibrary || isSetOff(before, after));
  });
}

/** Between quotes or brackets, alone after a colon, or the whole text. */
function isSetOff(before: string, after: string): boolean {
  if (/["'`«“„‘([<]$/.test(before) && /^["'`»”“’)\]>]/.test(after)) return true;
  return /(^|[:=] ?)$/.test(before) && /^($|[.,;\n]| \()/.test(after);
}
