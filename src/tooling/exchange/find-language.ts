import { parseTag } from '../../locale/tag.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError } from '../../node/input-error.js';
import { tagsServing } from '../project/languages.js';

/** What may tell a file's language. */
interface LanguageHints {
  /** From `--locale`. */
  given: string | undefined;
  /** As the file spells it inside itself. */
  stated: string | undefined;
  /** From the file's name. */
  named: string | undefined;
  /** The project's languages. */
  known: readonly string[];
}

const POSIX_NAME = /^([a-z]+)([_-][^.@]+)?(?:\.[\w-]+)?(?:@(\w+))?$/i;
const SCRIPTS = new Map([
  ['latin', 'Latn'],
  ['latn', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
]);

/** Reads a tag, also as gettext spells it: `sr_RS@latin`, `ca@valencia`, `de_DE.UTF-8`. */
export function readTag(name: string): string | undefined {
  const [, language, region = '', modifier = ''] = POSIX_NAME.exec(name.trim()) ?? [];
  const script = SCRIPTS.get(modifier.toLowerCase());
  const variant = modifier === 'valencia' ? '-valencia' : '';
  return language && localeOfName(`${language}${script ? `-${script}` : ''}${region}${variant}`);
}

/** The catalog that a file is for. Hints that contradict each other are an error. */
export function chooseLanguage(hints: LanguageHints, file: string): string {
  const { given, named, known } = hints;
  const stated = hints.stated && readTag(hints.stated);
  if (given && stated && isOtherLanguage(stated, given)) {
    throw new InputError(
      `says that it is ${stated}, and --locale says ${given}. If it really is ${given}, correct the language in the file.`,
      file,
    );
  }
  if (given) return given;
  if (hints.stated && !stated) {
    throw new InputError(
      `says that its language is "${hints.stated}", which is not a tag. Name it with --locale.`,
      file,
    );
  }
  if (stated && named && known.includes(named) && isOtherLanguage(stated, named)) {
    throw new InputError(
      `is named for ${named}, but says that it is ${stated}. Correct its name, or the language in it.`,
      file,
    );
  }
  const locale = stated || named;
  if (locale) return toKnownLanguage(locale, known);
  throw new InputError('does not say which language it is. Name it, as in --locale de.', file);
}

function isOtherLanguage(stated: string, other: string): boolean {
  const [a, b] = [parseTag(stated), parseTag(other)];
  // A bare `sr` or `zh` leaves the script open.
  return a?.family !== b?.family || (stated.includes('-') && a?.script !== b?.script);
}

/** Tools write `de-DE` for a project's `de`. That is no new language. */
function toKnownLanguage(locale: string, known: readonly string[]): string {
  if (known.includes(locale)) return locale;
  const full = (tag: string): string => new Intl.Locale(tag).maximize().baseName;
  return tagsServing(locale, known).find((tag) => full(tag) === full(locale)) ?? locale;
}

/** The language in a name such as `de`, `messages.pt_BR`, `sr@latin` or `shop-de (1)`. */
export function findLanguageInName(name: string, known: readonly string[]): string | undefined {
  const words = name.split(/[^a-z\d@]+/i);
  const runs = [3, 2, 1].flatMap((size) =>
    words.map((_, start) => words.slice(start, start + size).join('-')),
  );
  // Many short words are some language's tag, so a part of a name must be a language that we have.
  const parts = new Set(runs.map(readTag).filter((tag) => tag && known.includes(tag)));
  const [longest] = parts;
  const isClear = [...parts].every((tag) => longest?.startsWith(tag as string));
  return readTag(name.slice(name.lastIndexOf('.') + 1)) ?? (isClear ? longest : undefined);
}
