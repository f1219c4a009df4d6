import { BoundedCache } from '../internal/bounded-cache.js';
import { type LanguagePreference, parseAcceptLanguage } from '../locale/accept-language.js';
import { type Candidate, fallbackChain } from '../locale/match.js';
import type { Tag } from '../locale/tag.js';
import type { LoadedCatalog } from './loaded-catalog.js';
import type { SourceTexts } from './source-texts.js';

/** Which languages a localizer supports, beyond what its catalogs say. */
export interface Languages {
  /** If set, only these are supported. */
  supported: Tag[] | undefined;
  fallbacks: Tag[];
  /** Fallbacks for the users of one language, which come before the general ones. */
  fallbacksFor?: (wanted: Tag) => Tag[];
  pseudo: boolean;
  sourceLanguage: string;
  untranslated: 'keep' | 'replace';
  stale: 'use' | 'skip';
}

export interface RankedCatalog extends Candidate {
  catalog: LoadedCatalog;
}

/** The catalogs to read for one tag: the closest, then its parents. */
export type Chain = readonly LoadedCatalog[];

/** The catalogs of one language, in all its regions and scripts, and the chains made of them. */
interface Family {
  candidates: RankedCatalog[];
  chains: BoundedCache<Chain>;
}

const MAX_CHAINS_PER_FAMILY = 100;

/** What a user accepts, followed by the fallbacks of those languages. */
export function readPreference(header: string, { fallbacksFor }: Languages): LanguagePreference {
  const preference = parseAcceptLanguage(header);
  if (!fallbacksFor) return preference;
  const { accepted, refused } = preference;
  return { accepted: [...accepted, ...accepted.flatMap((tag) => fallbacksFor(tag))], refused };
}

/** The order in which catalogs are read. For a language that it adds nothing to, it asks its parent. */
export class FallbackChains {
  readonly #supported: Tag[] | undefined;
  readonly #lastResortTags: Tag[];
  readonly #parent: FallbackChains | undefined;
  readonly #families = new Map<string, Family>();
  readonly #lastResorts: Chain[];
  /** Calls often follow each other with one header: in a browser, and within a request. */
  #latest: { preference: LanguagePreference; chains: Chain[] } | undefined;

  private constructor(
    supported: Tag[] | undefined,
    lastResortTags: Tag[],
    catalogs: readonly RankedCatalog[],
    parent?: FallbackChains,
  ) {
    this.#supported = supported;
    this.#lastResortTags = lastResortTags;
    this.#parent = parent;
    for (const catalog of catalogs) {
      const name = catalog.tag.family;
      const family = this.#families.get(name) ?? {
        candidates: [...(parent?.findFamily(name)?.candidates ?? [])],
        chains: new BoundedCache<Chain>(MAX_CHAINS_PER_FAMILY),
      };
      family.candidates.push(catalog);
      this.#families.set(name, family);
    }
    this.#lastResorts = lastResortTags.map((tag) => this.#buildChain(tag, []));
  }

  /** Source texts count as a catalog of their language, below every real one. */
  static create(
    languages: Languages,
    texts: SourceTexts,
    sourceLanguages: string[],
  ): FallbackChains {
    const sources = sourceLanguages.flatMap((language) => texts.catalogs.get(language) ?? []);
    const catalogs = languages.pseudo ? [texts.pseudo, ...sources] : sources;
    return new FallbackChains(
      languages.supported,
      [...languages.fallbacks, ...sources.map(({ tag }) => tag)],
      catalogs.map((catalog) => ({ catalog, tag: catalog.tag, rank: -1 })),
    );
  }

  extend(catalogs: readonly RankedCatalog[]): FallbackChains {
    if (catalogs.length === 0) return this;
    return new FallbackChains(this.#supported, this.#lastResortTags, catalogs, this);
  }

  /** A chain for each accepted language, then for each fallback, then for the source. */
  list(preference: LanguagePreference): readonly Chain[] {
    if (this.#latest?.preference !== preference) {
      this.#latest = { preference, chains: this.#buildList(preference) };
    }
    return this.#latest.chains;
  }

  #buildList({ accepted, refused }: LanguagePreference): Chain[] {
    const chains: Chain[] = [];
    for (const wanted of accepted) {
      const cache = this.findFamily(wanted.family)?.chains;
      if (!cache) continue;
      const key = refused.length === 0 ? wanted.name : `${wanted.name};${refused}`;
      let chain = cache.get(key);
      if (!chain) {
        const tag = this.#findSupported(wanted, refused);
        chain = cache.add(key, tag ? this.#buildChain(tag, refused) : []);
      }
      chains.push(chain);
    }
    chains.push(...this.#lastResorts);
    return chains;
  }

  /** The best supported tag. One that `locales` lists is supported also without a catalog. */
  negotiate(preference: LanguagePreference): string {
    const { accepted, refused } = preference;
    const listed =
      this.#supported && accepted.flatMap((tag) => this.#findSupported(tag, refused) ?? []);
    // There are always source texts, so some chain has a catalog.
    return (listed?.[0] ?? (this.list(preference).flat()[0] as LoadedCatalog).tag).name;
  }

  private findFamily(name: string): Family | undefined {
    return this.#families.get(name) ?? this.#parent?.findFamily(name);
  }

  /** The wanted tag, or the closest of `locales` where that limits the choice. */
  #findSupported(wanted: Tag, refused: readonly string[]): Tag | undefined {
    if (!this.#supported) return wanted;
    const allowed = this.#supported.filter(({ name }) => !refused.includes(name));
    return fallbackChain(
      wanted,
      allowed.map((tag) => ({ tag, rank: 0 })),
    )[0]?.tag;
  }

  #buildChain(wanted: Tag, refused: readonly string[]): Chain {
    const candidates = this.findFamily(wanted.family)?.candidates ?? [];
    const allowed = candidates.filter(({ tag }) => !refused.includes(tag.name));
    const own = allowed.filter(({ catalog }) => !catalog.isShipped);
    const [best = [], ownBest = []] = [allowed, own].map((some) =>
      fallbackChain(wanted, some).map(({ catalog }) => catalog),
    );
    // A shipped catalog that is closer to the user must not hide the app's texts for its own keys.
    // Shipped `es-419` only changes shipped `es`, so the app's Spanish lies over both.
    const isOverlay = best[0]?.isShipped && best[0].tag.name === 'es-419';
    return [...new Set([...(isOverlay ? ownBest : []), ...best, ...ownBest])];
  }
}
