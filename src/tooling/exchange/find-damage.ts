/** As Excel, LibreOffice and Google Sheets show them, in any language: #REF!, #NV, #ИМЯ?, Err:502. */
const ERROR_VALUE =
  /^(#[¿¡]?\p{Lu}[\p{Lu}\d/_. ]*[!?]|#N\/?[ABDV]|#Н\/Д|#{3,}|(Err|Fehler):\d{3})$/u;
const FORMULA = /^=[A-Z][A-Z\d.]*\(.*\)$/s;

/** What a spreadsheet makes of a CSV cell such as "1-2", "1/2" or "True". */
const DATE = /^(\d\d?[-. ]+\p{L}{3,4}\.?|\p{L}{3,4}\.?[- ]\d\d|\d+([-./])\d\d?\2\d+)$/u;
const LIKE_A_DATE = /^\d\d?[-./]\d\d?$/;
const TRUTH_VALUE =
  /^(TRUE|FALSE|WAHR|FALSCH|VRAI|FAUX|VERDADERO|VERDADEIRO|VERO|FALSO|ИСТИНА|ЛОЖЬ)$/;

/** A code page writes "?" for each letter that it lacks. A real question mark follows a word. */
const LOST_LETTERS = /^\?|\}\s?\?\?|\?{4}/;

/**
 * Why a text is not what its translator typed, for damage that only an imported file can have. The lint
 * rule `garbled` finds the rest. A sign that the source or the current text has is meant that way.
 */
export function findDamage(message: string, source: string, current: string): string | undefined {
  const shows = (sign: RegExp): boolean =>
    sign.test(message.trim()) && !sign.test(source) && !sign.test(current);
  if (shows(ERROR_VALUE)) {
    return `"${message}" is a spreadsheet’s error value. Type the text into the cell again.`;
  }
  if (shows(FORMULA)) return `"${message}" is a spreadsheet’s formula. Replace it with its result.`;
  if (isConverted(message, current || source)) {
    return `A spreadsheet turned "${current || source}" into "${message}". Format the cell as text, and type it again.`;
  }
  if (hasLostLetters(message, current) || shows(LOST_LETTERS)) {
    return `"${message}" has lost letters, because the file’s encoding does not support them. Save the translator’s original as UTF-8 ("CSV UTF-8" in Excel).`;
  }
  return undefined;
}

/** Whether a text is another one that a spreadsheet took for a number, a date or a truth value. */
function isConverted(message: string, before: string): boolean {
  if (message === before) return false;
  if (/^[+0]\d+$/.test(before)) return message === `${Number(before)}`;
  if (LIKE_A_DATE.test(before)) return DATE.test(message);
  return TRUTH_VALUE.test(message) && before !== before.toUpperCase() && !/\s/.test(before);
}

/** Whether a text is the current one as a Western code page saves it, with "?" or "z" for "ż". */
function hasLostLetters(message: string, current: string): boolean {
  if (message.length !== current.length || /(?=\p{L})[^ -ÿŒœŠšŽž]/u.test(message)) return false;
  const changes = message
    .split('')
    .flatMap((now, at) => (now === current[at] ? [] : { now, was: current[at] ?? '' }));
  const isLoss = changes.every(({ now, was }) =>
    now === '?' ? /(?![a-z])[\p{L}\p{M}]/iu.test(was) : /[a-z]/i.test(now) && /[Ā-ž]/.test(was),
  );
  // One accent less may be a correction.
  return isLoss && (changes.length > 1 || changes[0]?.now === '?');
}
