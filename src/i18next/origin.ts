import { fallbackChain } from '../locale/match.js';
import { parseTag, type Tag, toFormatLocale } from '../locale/tag.js';
import type { RenderContext } from '../message/compile.js';
import type { Formatter } from '../message/formatter.js';
import type { Instance, Variables } from './instance.js';
import { createInterpolate, type Interpolate } from './interpolate.js';
import { isMeantFor, type Language, listLanguages } from './languages.js';

/** One language and namespace of an instance, as the place where a text stands. */
export class Origin {
  private readonly locales = new WeakMap<Formatter, string>();
  private lazyInterpolate: Interpolate | undefined;
  private lazyFamily: Language[] | undefined;

  constructor(
    readonly instance: Instance,
    readonly language: Language,
    /** Where a `$t(key)` in the text is looked for, best first. */
    private readonly namespaces: readonly string[],
  ) {}

  get interpolate(): Interpolate {
    this.lazyInterpolate ??= createInterpolate(this.instance);
    return this.lazyInterpolate;
  }

  /** The instance's languages that differ from this one at most in region and the like. */
  get family(): Language[] {
    const { family } = this.language.tag;
    this.lazyFamily ??= listLanguages(this.instance).filter(({ tag }) => tag.family === family);
    return this.lazyFamily;
  }

  /** The text's language with the user's region, for the instance's formatters. */
  getLocale({ formatter, accepted }: RenderContext): string {
    let locale = this.locales.get(formatter);
    if (!locale) {
      locale = toFormatLocale(this.language.tag, this.findWanted(accepted));
      this.locales.set(formatter, locale);
    }
    return locale;
  }

  /** The languages to read a nested text in: the user's region first, and no other language. */
  listNestedLanguages({ accepted }: RenderContext): string[] {
    const candidates = this.family
      .filter((language) => isMeantFor(this.instance, language, accepted))
      .map((language) => ({ ...language, rank: Number(language.isPrivate) }));
    const chains = [this.findWanted(accepted), this.language.tag].flatMap((tag) =>
      fallbackChain(tag, candidates),
    );
    return [...new Set(chains.map(({ code }) => code))];
  }

  /** The text of a `$t(key)` as it is stored. The instance picks its plural form and context. */
  findNested(key: string, options: Variables, lngs: readonly string[]): string | undefined {
    const lookUp = {
      ...(parseTag(options.lng) ? {} : { lng: lngs[0], lngs }),
      ns: this.namespaces,
      ...options,
      skipInterpolation: true,
      applyPostProcessor: false,
      returnObjects: true,
      returnDetails: false,
    };
    // For a missing key, `t` would call the app's handlers and `saveMissing`.
    const text = this.instance.exists(key, lookUp)
      ? this.instance.t(key, lookUp)
      : options.defaultValue;
    return /string|number/.test(typeof text) ? `${text}` : undefined;
  }

  private findWanted(accepted: RenderContext['accepted']): Tag {
    const { tag } = this.language;
    return parseTag(accepted?.find(({ family }) => family === tag.family)?.fullName) ?? tag;
  }
}
