/** A number that is typed in a text. */
export interface Numeral {
  text: string;
  /** What it can mean. "1.500" is a different number in German and in English. */
  values: number[];
  /** Its groups of digits, for a date, a time or a list, such as "31.12.2030" or "17.30". */
  parts: number[];
}

const NUMERAL = /\d+(?:[.,٫٬]\d+|[\s'’](?=\d{3}(?!\d))\d+)*/gu;
const CLOCK = /^((?::\d\d)?\s?([ap])\.?\s?m\b|:\d\d)/i;
const SCALES: [word: RegExp, factor: number][] = [
  [
    /^\s?(k\b|thousand|tausend|tys|тыс|тис|mil\b|mila\b|mille\b|bin\b|ribu|nghìn|千|천|ألف|آلاف|هزار|हज़?ार)/i,
    1e3,
  ],
  [/^\s?[万萬만]/, 1e4],
  [/^\s?(lakh|लाख|লাখ|লক্ষ|لاکھ)/i, 1e5],
  [/^\s?(M\b|mill?[ijhó]|mio|mln|млн|милл|мільй|juta|triệu|百万|백만|ล้าน|مليون|میلیون)/i, 1e6],
  [/^\s?(crore|करोड़|কোটি|千万)/i, 1e7],
  [/^\s?[亿億억]/, 1e8],
  [/^\s?(billion|bn\b|mrd|mld|млрд|milliard)/i, 1e9],
];

/** Reads digits of any script. `language` is the one that the text is, or will be, translated into. */
export function readNumerals(text: string, language: string): Numeral[] {
  const ascii = text.replace(/(?!\d)\p{Nd}/gu, toAsciiDigit);
  return [...ascii.matchAll(NUMERAL)].flatMap(({ 0: found, index }) => {
    // The minutes of a full hour say nothing.
    if (found === '00') return [];
    const after = ascii.slice(index + found.length, index + found.length + 12);
    const amounts = readAmounts(found);
    const scaled = SCALES.filter(([word]) => word.test(after)).flatMap(([, factor]) =>
      amounts.map((amount) => Math.round(amount * factor)),
    );
    return {
      text: found,
      values: [...amounts, ...scaled, ...readHours(found, after, language)],
      parts: found.split(/\D/).map(Number),
    };
  });
}

/** Unicode keeps each script's ten digits together and in order. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(code - zero) % 10}`;
}

function readAmounts(numeral: string): number[] {
  const toNumber = (digits: string): number => Number(digits.replace(/\D/g, ''));
  const last = numeral.replace(/\d/g, '').at(-1);
  if (!last) return [Number(numeral)];
  const at = numeral.lastIndexOf(last);
  const [whole, tail] = [numeral.slice(0, at), numeral.slice(at + 1)];
  return [
    ...(tail.length === 3 && last !== '٫' ? [toNumber(numeral)] : []),
    ...(/[.,٫]/.test(last) && !whole.includes(last) ? [Number(`${toNumber(whole)}.${tail}`)] : []),
  ];
}

/** The hour of a time on both clocks: "5:30 pm" is 5 and 17. Its minutes are a numeral of their own. */
function readHours(numeral: string, after: string, language: string): number[] {
  const hour = Number(numeral);
  const [, clock, dayHalf] = CLOCK.exec(after) ?? [];
  if (!clock || !(hour <= 24)) return [];
  const half = hour % 12;
  const isAfternoon = dayHalf ? /p/i.test(dayHalf) : hour >= 12 && hour < 24;
  const hours = [half || 12, isAfternoon ? half + 12 : half];
  if (half === 0 && !isAfternoon) hours.push(24);
  // Swahili and Amharic count the hours from sunrise, and Thai counts the evening from six.
  if (/^(sw|am|th)$/.test(language)) hours.push((half + 6) % 12 || 12);
  return hours;
}
