import { assertOptions, describe } from '../internal/arguments.js';
import type { Issue, ValidationIssueJson } from '../issue/issue.js';
import { type Locale, toHeader } from '../locale/accept-language.js';
import { requireTag } from '../locale/tag.js';
import { registryState } from '../registry/registry.js';
import { negotiate, type Request } from './audience.js';
import type { Diagnostic } from './diagnostic.js';
import { type Catalogs, type Layer, toLayers } from './layer.js';
import { localizeIssues } from './localize-issues.js';
import { type Languages, Snapshot } from './snapshot.js';
import { PSEUDO_LANGUAGE } from './wording.js';

export interface LocalizerOptions {
  /** `{ [tag]: catalog }`, or a list of those in which later ones win. */
  catalogs?: Catalogs | undefined;
  /** Limits the languages on offer. */
  locales?: readonly string[] | undefined;
  /** Tried after the accepted languages, and before the source text. */
  fallbackLocale?: string | undefined;
  /** Asked when neither the call nor the scope gives a locale, as in a browser app. */
  locale?: (() => Locale | null | undefined) | undefined;
  /** Refuses catalogs with a broken message, here and in `extend` and `update`. */
  strict?: boolean | undefined;
  /** Offers `en-XA`: every key accented and padded, so that untranslated text stands out. */
  pseudo?: boolean | undefined;
  /** Called each time that a translation is passed over. By default each gets one warning. */
  onDiagnostic?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** Catalogs and the rules for choosing among them. It holds no current language. */
export interface Localizer {
  /** Derives a localizer with a further layer of wording. It follows this one's updates. */
  extend(catalogs: Catalogs): Localizer;
  /** Replaces this localizer's own layer, at once or not at all. */
  update(catalogs: Catalogs): void;
  /** The best tag on offer for a tag, a list of tags or an `Accept-Language` value. */
  negotiate(header: Locale | null | undefined): string;
}

/** How `localize` drives a localizer, which may come from another copy of the package. */
export interface Engine extends Localizer {
  '~localize'(issues: readonly Issue[], request: Request): ValidationIssueJson[];
}

/** What a localizer builds on: its parent, or nothing. The same object until something changes. */
export interface Base {
  layers: readonly Layer[];
  languages: Languages;
}

/**
 * Creates a localizer. Messages are parsed on first use, so unused languages cost next to nothing.
 *
 * @example setLocalizer(createLocalizer({ catalogs: shipped }));
 */
export function createLocalizer(options: LocalizerOptions = {}): Localizer {
  const base: Base = { layers: [], languages: readOptions('createLocalizer', options) };
  return createEngine('createLocalizer', { ...options }, () => base, options.catalogs ?? []);
}

/** Checks a localizer's options, and gives the languages that they set. */
export function readOptions(caller: string, options: LocalizerOptions): Languages {
  assertOptions(caller, options, {
    catalogs: 'object',
    locales: 'object',
    fallbackLocale: 'string',
    locale: 'function',
    strict: 'boolean',
    pseudo: 'boolean',
    onDiagnostic: 'function',
  });
  const { locales, fallbackLocale, pseudo = false } = options;
  if (locales && (!Array.isArray(locales) || locales.length === 0)) {
    throw new TypeError(`${caller}: "locales" must list at least one tag, as in ["en", "de"].`);
  }
  const offered = locales && (pseudo ? [...locales, PSEUDO_LANGUAGE] : locales);
  return {
    offered: offered?.map((tag) => requireTag(tag, `${caller}: one of "locales"`)),
    fallbacks:
      fallbackLocale === undefined
        ? []
        : [requireTag(fallbackLocale, `${caller}: "fallbackLocale"`)],
    pseudo: pseudo || !!locales?.includes(PSEUDO_LANGUAGE),
  };
}

/** A localizer with `catalogs` as its own layer, over whatever `currentBase` gives at each use. */
export function createEngine(
  caller: string,
  options: LocalizerOptions,
  currentBase: () => Base,
  catalogs: Catalogs,
): Engine {
  const { strict = false, locale, onDiagnostic } = options;
  let own = toLayers(caller, catalogs, strict);
  let base: Base | undefined;
  let snapshot: Snapshot | undefined;

  // A child asks its parent, which keeps no list of children: a dropped tenant is collected.
  function current(): Snapshot {
    const latest = currentBase();
    if (base !== latest || snapshot?.version !== registryState.version) {
      base = latest;
      snapshot = new Snapshot([...base.layers, ...own], base.languages);
    }
    return snapshot;
  }

  const orAsked = (header: string): string => header || toHeader(locale?.());

  return {
    extend: (more) => createEngine('extend', options, current, more),
    update(next) {
      own = toLayers('update', next, strict);
      snapshot = undefined;
    },
    negotiate: (header) => negotiate(current(), orAsked(toHeader(header))),
    '~localize': (issues, request) =>
      localizeIssues(
        issues,
        current(),
        request.header ? request : { ...request, header: orAsked('') },
        onDiagnostic,
      ),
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
