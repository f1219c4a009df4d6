import { isUntranslated } from '../catalog/entries.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import { type Candidate, fallbackChain } from '../locale/match.js';
import { requireTag, type Tag } from '../locale/tag.js';
import { splitCode } from '../registry/code.js';
import { issueRegistry, registryState } from '../registry/registry.js';
import { type FieldIndex, indexFields } from './field-index.js';
import type { Layer } from './layer.js';
import { PSEUDO_LANGUAGE, sourceWording, type Wording } from './wording.js';

/** Which languages a localizer offers, beyond what its catalogs say. */
export interface Languages {
  /** If set, only these are on offer. */
  offered: Tag[] | undefined;
  fallbacks: Tag[];
  /** Fallbacks for the readers of one language, which come before the general ones. */
  fallbacksFor?: (wanted: Tag) => Tag[];
  pseudo: boolean;
}

/** A catalog, or the source texts of one language. */
export interface Shelf extends Candidate {
  find(code: string): Wording | undefined;
}

/** All that a localizer knows at one moment. It never changes: an update makes a new one. */
export class Snapshot {
  readonly version: number = registryState.version;
  readonly fields: FieldIndex;
  /** The languages that anything here is written in, by `Tag.family`. */
  readonly families: Set<string>;
  private readonly catalogs: Shelf[];
  private readonly sources = new Map<string, Shelf>();

  constructor(
    readonly layers: readonly Layer[],
    readonly languages: Languages,
  ) {
    this.catalogs = layers.flatMap(({ catalogs }, rank) =>
      catalogs.map((catalog) => catalogShelf(catalog, rank)),
    );
    if (languages.pseudo) this.catalogs.push(sourceShelf(PSEUDO_LANGUAGE, true));

    const fields = layers.flatMap((layer) => [...layer.fields]);
    for (const { code, language } of issueRegistry) {
      if (!this.sources.has(language)) this.sources.set(language, sourceShelf(language, false));
      const { field } = splitCode(code);
      if (field) fields.push(field);
    }
    this.fields = indexFields(fields);
    const tags = [...this.catalogs, ...this.sources.values()].map(({ tag }) => tag);
    this.families = new Set([...tags, ...(languages.offered ?? [])].map((tag) => tag.family));
  }

  /**
   * The order of look-up, for keys written in `sourceLanguages`: a group of shelves for each
   * accepted language, then for the fallback, then for the source.
   */
  shelvesFor(preference: LanguagePreference, sourceLanguages: readonly string[]): Shelf[][] {
    const sources = sourceLanguages.flatMap((language) => this.sources.get(language) ?? []);
    const shelves = [...this.catalogs, ...sources];
    const allowed = shelves.filter(({ tag }) => !preference.refused.includes(tag.name));
    const lastResorts = [...this.languages.fallbacks, ...sources.map(({ tag }) => tag)];
    return [
      ...this.onOffer(preference).map((tag) => fallbackChain(tag, allowed)),
      ...lastResorts.map((tag) => fallbackChain(tag, shelves)),
    ].filter((group) => group.length > 0);
  }

  /** What a reader accepts, followed by the fallbacks of those languages. */
  widen({ accepted, refused }: LanguagePreference): LanguagePreference {
    const fallbacks = accepted.flatMap((tag) => this.languages.fallbacksFor?.(tag) ?? []);
    return { accepted: [...accepted, ...fallbacks], refused };
  }

  /** The best tag on offer. */
  negotiate(preference: LanguagePreference): string {
    const [offered] = this.languages.offered ? this.onOffer(preference) : [];
    const tag = offered ?? this.shelvesFor(preference, [...this.sources.keys()])[0]?.[0]?.tag;
    return tag?.name ?? 'en';
  }

  /** The accepted tags, each replaced by the closest of `offered` where that limits the choice. */
  private onOffer({ accepted, refused }: LanguagePreference): Tag[] {
    const { offered } = this.languages;
    if (!offered) return accepted;
    const offers = offered
      .filter(({ name }) => !refused.includes(name))
      .map((tag) => ({ tag, rank: 0 }));
    return accepted.flatMap((wanted) => fallbackChain(wanted, offers)[0]?.tag ?? []);
  }
}

function catalogShelf(catalog: Layer['catalogs'][number], rank: number): Shelf {
  return {
    tag: catalog.tag,
    rank,
    find(code) {
      const wording = catalog.wordings.get(code);
      return wording && !isUntranslated(wording, issueRegistry.get(code)?.message)
        ? wording
        : undefined;
    },
  };
}

function sourceShelf(language: string, pseudo: boolean): Shelf {
  return {
    tag: requireTag(language, 'The language'),
    rank: -1,
    find(code) {
      const key = issueRegistry.get(code);
      return key && (pseudo || key.language === language) ? sourceWording(key, pseudo) : undefined;
    },
  };
}
