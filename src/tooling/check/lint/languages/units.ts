import type { NumberOptions } from '../../../../message/ast.js';
import type { AnalyzedMessage } from '../expectation.js';
import { listWords } from '../sentences.js';

const FILE_SIZE = /^\s*([kKMGT]i?[Bo]|[кКМГТ][Бб]|[Bb]ytes?|octets?|байта?)(?!\p{L})/u;
/** Currencies that are written in letters. A translator may add their own, whatever the source has. */
const OTHER_MONEY =
  /^((zł|złotych|Kč|Ft|kr|грн|руб|лв|дин|TL|USD|EUR|GBP|CHF|PLN|CZK|HUF|SEK|NOK|DKK|RON|RUB|UAH|JPY|CNY|INR|BRL|ريال|درهم|جنيه|دينار|تومان)(?![\p{L}\p{M}])|円(?!滑)|ドル|美元|달러)/u;
const known = new Map<string, string[]>();

/** The signs and names of a currency or a unit in one language, such as "€", "EUR" and "euros". */
function listSigns({ currency, unit }: NumberOptions, locale: string): string[] {
  const id = `${currency ?? unit} ${locale}`;
  let signs = known.get(id);
  if (!signs) {
    const styles: Intl.NumberFormatOptions[] = currency
      ? (['symbol', 'narrowSymbol', 'code', 'name'] as const).map((currencyDisplay) => ({
          style: 'currency',
          currency,
          currencyDisplay,
          maximumFractionDigits: 0,
        }))
      : (['short', 'long'] as const).map((unitDisplay) => ({ style: 'unit', unit, unitDisplay }));
    signs = styles
      .flatMap((style) => {
        const format = new Intl.NumberFormat([locale, 'en'], style);
        return [1, 5].flatMap((number) => format.formatToParts(number));
      })
      .flatMap(({ type, value }) => (type === 'currency' || type === 'unit' ? value : []));
    known.set(id, signs);
  }
  return signs;
}

/** Whether a message names a currency or a unit in its own words, in any inflection. */
export function mentionsUnit({ text, language }: AnalyzedMessage, options: NumberOptions): boolean {
  const lower = text.toLowerCase().normalize('NFKC');
  const words = listWords(lower);
  return listSigns(options, language.locale)
    .flatMap((sign) => sign.toLowerCase().normalize('NFKC').split(/[\s-]/))
    .some((sign) =>
      /^[a-z]{1,2}$/.test(sign) ? words.includes(sign) : lower.includes(sign.slice(0, 4)),
    );
}

/** What a translator may type as the unit. */
function listUnitWords(options: NumberOptions, locale: string): string[] {
  if (options.style === 'percent') return listSigns({ unit: 'percent' }, locale);
  const signs = listSigns(options, locale);
  if (!options.currency) return signs;
  // "Britische Pfund" is "Pfund" in short, and "livres sterling" is "livres".
  const shortNames = signs
    .flatMap((sign) => sign.split(/[\s-]/))
    .filter(({ length }) => length > 3);
  return [...signs, ...shortNames];
}

/** A unit that is typed beside a placeholder which brings its own. */
export function findSignBeside(
  { before, after }: { before: string; after: string },
  kind: NumberOptions | 'bytes',
  locale: string,
): string | undefined {
  if (kind === 'bytes') return FILE_SIZE.exec(after)?.[1];
  if (!kind.style || kind.style === 'decimal') return undefined;
  const [previous, next] = [before.trimEnd().slice(-1), after.trimStart()];
  const symbol = { currency: /\p{Sc}/u, percent: /[%٪％]/, unit: undefined }[kind.style];
  const found = [previous, next.slice(0, 1)].find((character) => symbol?.test(character));
  if (found) return found;
  const money = kind.currency && OTHER_MONEY.exec(next)?.[0];
  if (money) return money;
  return listUnitWords(kind, locale).find(
    (sign) =>
      next.toLowerCase().startsWith(sign.toLowerCase()) &&
      !/^[\p{Ll}\p{Lu}]/u.test(next.slice(sign.length)),
  );
}
