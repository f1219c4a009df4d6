/** What the rules know about a language. */
export interface Language {
  locale: string;
  /** The first subtag, such as `pt`. */
  name: string;
  script: string | undefined;
  /** Matches a letter of its script. `undefined` if the script is not known. */
  letter: RegExp | undefined;
  /** It is written in several scripts, and the tag does not say in which. */
  hasOtherScripts: boolean;
  /** A noun after a number has one form, as in Turkish "1 kitap, 5 kitap". */
  keepsSingular: boolean;
}

const UNICODE_SCRIPTS: Record<string, string[]> = {
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang', 'Hani'],
  Hans: ['Hani'],
  Hant: ['Hani'],
  Aran: ['Arab'],
};
const SEVERAL_SCRIPTS =
  /^(az|be|bs|cnr|crh|ff|ha|iu|kk|kok|ks|ku|mn|mni|pa|sat|sd|shi|sr|tk|tt|tzm|ug|uz|zgh)$/;
const KEEPS_SINGULAR =
  /^(am|as|az|bn|ceb|ckb|eu|fa|fil|hu|hy|ka|kk|ky|mn|ne|or|tk|tl|tr|tt|ug|uz)$/;
const PSEUDO_LOCALE = /^(q[a-t][a-z]|und|mul|zxx)\b|-X[A-C]\b/;

/** Languages so close that a whole sentence can be the same in both. */
const RELATIVES = [
  'bs cnr hr sr sl',
  'cs sk',
  'da nb nn no sv',
  'an ast ca es ext gl ia it lad mwl oc pt',
  'ca fr ht oc wa',
  'co fur it sc scn vec',
  'af fy li nds nl',
  'bar de gsw ksh lb nds',
  'en fil pcm sco tl',
  'id ms',
  'csb pl szl',
  'az crh tr',
  'be bg mk ru sr uk',
  'hi mai mr ne',
  'yue zh',
];

const known = new Map<string, Language>();

export function getLanguage(locale: string): Language {
  const language = known.get(locale) ?? describe(locale);
  known.set(locale, language);
  return language;
}

function describe(locale: string): Language {
  const tag = new Intl.Locale(locale);
  const script = PSEUDO_LOCALE.test(locale) ? undefined : tag.maximize().script;
  const [name = ''] = tag.baseName.split('-');
  return {
    locale,
    name,
    script,
    letter: script ? matchScript(script) : undefined,
    hasOtherScripts: !tag.script && SEVERAL_SCRIPTS.test(name),
    keepsSingular: KEEPS_SINGULAR.test(name),
  };
}

function matchScript(script: string): RegExp | undefined {
  const classes = (UNICODE_SCRIPTS[script] ?? [script]).map((each) => `\\p{sc=${each}}`);
  try {
    return new RegExp(`[${classes.join('')}]`, 'u');
  } catch {
    return undefined; // A tag may name a script that Unicode does not have.
  }
}

export function areRelated(first: string, second: string): boolean {
  const has = (group: string, name: string): boolean => ` ${group} `.includes(` ${name} `);
  return first === second || RELATIVES.some((group) => has(group, first) && has(group, second));
}

let names: Intl.DisplayNames | undefined;

export function toEnglishName(locale: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return names.of(locale) ?? locale;
}
