import { assertEither, assertOptions, describe } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import type { WithAnyPath } from '../issue/key-path.js';
import { type Locale, toHeader } from '../locale/accept-language.js';
import { requireTag, type Tag } from '../locale/tag.js';
import { getRegistryState } from '../registry/registry.js';
import { callApp, type OnDiagnostic } from './diagnostic.js';
import { type Languages, readPreference } from './fallback-chains.js';
import { addLayers, type Catalogs, toLayers } from './layer.js';
import { localizeIssues } from './localize-issues.js';
import { Snapshot } from './snapshot.js';
import { getSourceTexts, PSEUDO_LANGUAGE } from './source-texts.js';
import { type LocalizeRequest, Translator } from './translator.js';

type Tags = string | readonly string[];

export interface LocalizerOptions {
  /** `{ [tag]: catalog }`, or a list of such objects. Later ones override earlier ones. */
  catalogs?: Catalogs | undefined;
  /** Limits the supported languages. */
  locales?: readonly string[] | undefined;
  /**
   * Tried after the accepted languages and before the source text. Pass a tag, a list of tags, or a
   * list for each user language, as in `{ gl: ['es'], default: ['en'] }`.
   */
  fallbackLocale?: Tags | Readonly<Record<string, Tags>> | undefined;
  /**
   * The language of custom messages in schemas, and of keys with no `language`. Defaults to `en`.
   */
  sourceLanguage?: string | undefined;
  /**
   * What to do with a custom message that has no translation: `keep` it (the default), or `replace`
   * it with the rule's message in the user's language.
   */
  untranslated?: 'keep' | 'replace' | undefined;
  /**
   * What to do with a translation whose source text has changed: `use` it (the default), or `skip`
   * it.
   */
  stale?: 'use' | 'skip' | undefined;
  /** Called when neither the call nor the scope has a locale, for example in a browser app. */
  locale?: (() => Locale | null | undefined) | undefined;
  /** Throws if a catalog has an invalid message. This also applies to `extend` and `update`. */
  strict?: boolean | undefined;
  /**
   * Adds the test language `en-XA`. Its messages are accented and padded, so untranslated text is
   * easy to see.
   */
  pseudo?: boolean | undefined;
  /**
   * Called each time a translation is skipped. By default, each such translation logs one warning.
   */
  onDiagnostic?: OnDiagnostic | undefined;
}

/** Holds catalogs and the rules for choosing between them. It has no current language. */
export interface Localizer {
  /**
   * Returns a new localizer with one more layer of catalogs. Later updates to this localizer also
   * apply to the new one.
   */
  extend(catalogs: Catalogs): Localizer;
  /** Replaces this localizer's own layer of catalogs. If it throws, nothing changes. */
  update(catalogs: Catalogs): void;
  /**
   * Adds catalogs to this localizer's own layer. A shipped catalog does not override the messages
   * that are already there.
   */
  add(catalogs: Catalogs): void;
  /** Returns the best supported tag for a tag, a list of tags or an `Accept-Language` value. */
  negotiate(header: Locale | null | undefined): string;
}

/** How `localize` drives a localizer, which may come from another copy of the package. */
export interface Engine extends Localizer {
  '~localize'(
    issues: readonly WithAnyPath<Issue>[],
    request: LocalizeRequest,
  ): ValidationIssueJson[];
}

/**
 * Creates a localizer. Messages are parsed on first use, so unused languages cost very little.
 *
 * @example setLocalizer(createLocalizer({ catalogs: shipped }));
 */
export function createLocalizer(options: LocalizerOptions = {}): Localizer {
  const getRoot = followRegistry(readOptions('createLocalizer', options));
  return createEngine('createLocalizer', { ...options }, getRoot, options.catalogs ?? []);
}

/** Gives a function that gives the source texts alone, as the same snapshot until a key changes. */
export function followRegistry(languages: Languages): () => Snapshot {
  let root: Snapshot | undefined;
  return () => {
    if (root?.sources.version !== getRegistryState().version) {
      root = new Snapshot(languages, getSourceTexts(languages.sourceLanguage));
    }
    return root;
  };
}

/** Checks a localizer's options, and gives the languages that they set. */
export function readOptions(caller: string, options: LocalizerOptions): Languages {
  assertOptions(caller, options, {
    catalogs: 'object',
    locales: 'object',
    fallbackLocale: 'any',
    sourceLanguage: 'string',
    untranslated: 'string',
    stale: 'string',
    locale: 'function',
    strict: 'boolean',
    pseudo: 'boolean',
    onDiagnostic: 'function',
  });
  const { locales, fallbackLocale = [], pseudo = false } = options;
  const { sourceLanguage = 'en', untranslated = 'keep', stale = 'use' } = options;
  assertEither(caller, 'untranslated', untranslated, 'keep', 'replace');
  assertEither(caller, 'stale', stale, 'use', 'skip');
  if (locales && (!Array.isArray(locales) || locales.length === 0)) {
    throw new TypeError(`${caller}: "locales" must list at least one tag, as in ["en", "de"].`);
  }
  const supported = locales && (pseudo ? [...locales, PSEUDO_LANGUAGE] : locales);
  return {
    supported: supported?.map((tag) => requireTag(tag, `${caller}: one of "locales"`)),
    ...readFallbacks(`${caller}: "fallbackLocale"`, fallbackLocale),
    pseudo: pseudo || !!locales?.includes(PSEUDO_LANGUAGE),
    sourceLanguage: requireTag(sourceLanguage, `${caller}: "sourceLanguage"`).name,
    untranslated,
    stale,
  };
}

function readFallbacks(
  where: string,
  given: unknown,
): Pick<Languages, 'fallbacks' | 'fallbacksFor'> {
  const toTags = (tags: unknown): Tag[] => [tags].flat().map((tag) => requireTag(tag, where));
  if (!isRecord(given)) return { fallbacks: toTags(given) };
  const { default: general = [], ...byLanguage } = given;
  const lists = new Map(
    Object.entries(byLanguage).map(([tag, tags]) => [requireTag(tag, where).name, toTags(tags)]),
  );
  return {
    fallbacks: toTags(general),
    fallbacksFor: ({ name, language, script }) =>
      lists.get(name) ?? lists.get(`${language}-${script}`) ?? lists.get(language) ?? [],
  };
}

/** A localizer with `catalogs` as its own layer, over whatever `getParent` gives at each use. */
export function createEngine(
  caller: string,
  options: LocalizerOptions,
  getParent: () => Snapshot,
  catalogs: Catalogs,
): Engine {
  const { strict = false, locale, onDiagnostic } = options;
  let layers = toLayers(caller, catalogs, strict);
  let snapshot: Snapshot | undefined;

  function toAskedHeader(): string {
    return locale ? toHeader(callApp('The option "locale"', locale, onDiagnostic)) : '';
  }

  // A child asks its parent, which keeps no list of children: a dropped tenant is collected.
  function getSnapshot(): Snapshot {
    const parent = getParent();
    if (snapshot?.parent !== parent) snapshot = parent.extend(layers);
    return snapshot;
  }

  return {
    extend: (more) => createEngine('extend', options, getSnapshot, more),
    update(next) {
      layers = toLayers('update', next, strict);
      snapshot = undefined;
    },
    add(more) {
      layers = addLayers(layers, toLayers('add', more, strict));
      snapshot = undefined;
    },
    negotiate(wanted) {
      const current = getSnapshot();
      const header = toHeader(wanted) || toAskedHeader();
      return current.negotiate(readPreference(header, current.languages));
    },
    '~localize'(issues, given) {
      const request = given.header ? given : { ...given, header: toAskedHeader() };
      return localizeIssues(issues, new Translator(getSnapshot(), request, onDiagnostic));
    },
  };
}

/** Changes an issue in place, after it was rendered in its source language. */
export type LocalizerFunction = (issue: ValidationIssueJson) => void;

export function assertLocalizer(caller: string, value: unknown): void {
  if (value === undefined || typeof value === 'function') return;
  if (typeof (value as Engine | null)?.['~localize'] === 'function') return;
  throw new TypeError(
    `${caller}: expected the result of createLocalizer() or a function, not ${describe(value)}.`,
  );
}
