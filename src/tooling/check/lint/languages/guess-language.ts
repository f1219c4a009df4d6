import { guessByAlphabet } from './alphabets.js';
import { areRelated, type Language } from './language.js';

/** Words that are common in validation messages, and that only a language's close relatives share. */
const MARKERS: Record<string, string> = {
  de: 'bitte geben nicht müssen muss darf sind ist wählen dieses ungültig gültige mindestens höchstens eine einen und oder sie werden geschlossen',
  en: 'the must please your you this should cannot enter choose least are and with than required invalid already been does only',
  es: 'introduce introduzca debe debes está están obligatorio válido los las elige puede correo contraseña',
  fr: 'veuillez saisissez doit doivent être êtes vous votre sont les une avec pas champ moins est',
  it: 'inserisci deve essere sono della questo obbligatorio almeno scegli può è gli',
  nl: 'moet zijn niet een het voer geldig verplicht kies minimaal vul',
  pl: 'wpisz podaj musi musisz jest są się być wybierz wymagane najmniej może prawidłowy zamknięte',
  pt: 'não você insira digite obrigatório são uma pelo escolha estão',
};

/** Letters that give away another language in the same script. */
const FOREIGN_LETTERS: Record<string, [letters: RegExp, language: string][]> = {
  ru: [[/[іїєґ]/g, 'uk']],
  uk: [[/[ыэъё]/g, 'ru']],
  bg: [[/[ыэё]/g, 'ru']],
  be: [[/[ищъ]/g, 'ru']],
  ar: [[/[کیگ]/g, 'fa']],
  Hans: [
    [/[ぁ-ゖ]/g, 'ja'],
    [/[請輸個須無選擇這為數們過於號碼錯誤關閉]/g, 'zh-Hant'],
  ],
  Hant: [
    [/[ぁ-ゖ]/g, 'ja'],
    [/[请输个须无选择这为们过码错误关闭]/g, 'zh-Hans'],
  ],
  Kore: [
    [/[ぁ-ゖァ-ヺ]/g, 'ja'],
    [/[请输个须选择这为们过码错误关闭]/g, 'zh-Hans'],
  ],
  Jpan: [[/[请输个须选择这为们过码错误关闭]/g, 'zh-Hans']],
};

let byWord: Map<string, string> | undefined;

/** The language that a text is in, if there is good evidence that it is not the expected one. */
export function guessOtherLanguage(
  text: string,
  language: Language,
  listProse: () => string[],
  source: string,
): string | undefined {
  const { name, script = '', locale } = language;
  // A catalog called only "zh" may be in either script.
  const signs = FOREIGN_LETTERS[name] ?? FOREIGN_LETTERS[script] ?? [];
  for (const [letters, other] of signs) {
    if (locale === 'zh' && other === 'zh-Hant') continue;
    if (!text.match(letters) || source.match(letters)) continue;
    if ((listProse().join(' ').match(letters)?.length ?? 0) >= 2) return other;
  }
  if (script !== 'Latn') return undefined;
  const byAlphabet = guessByAlphabet(text, language, listProse, source);
  if (byAlphabet) return byAlphabet;

  const count = (words: string[]): Map<string, number> => {
    byWord ??= new Map(
      Object.entries(MARKERS).flatMap(([each, list]) =>
        list.split(' ').map((word) => [word, each]),
      ),
    );
    const counts = new Map<string, number>();
    const plain = words.filter((word) => word !== word.toUpperCase());
    for (const word of new Set(plain.map((each) => each.toLowerCase()))) {
      const found = byWord.get(word);
      if (found) counts.set(found, (counts.get(found) ?? 0) + 1);
    }
    return counts;
  };
  const findOther = (counts: Map<string, number>, least: number): string | undefined =>
    counts.has(name)
      ? undefined
      : [...counts].find(([other, hits]) => hits >= least && !areRelated(name, other))?.[0];

  // Most texts end here, before the slower search for quotations and code.
  if (!findOther(count(text.split(/[\s.,:!?]+/)), 2)) return undefined;
  const words = listProse();
  return findOther(count(words), Math.max(2, words.length / 5));
}
