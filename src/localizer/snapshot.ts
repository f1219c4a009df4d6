import type { LanguagePreference } from '../locale/accept-language.js';
import { FallbackChains, type Languages, type RankedCatalog } from './fallback-chains.js';
import { FieldIndex } from './field-index.js';
import type { Layer } from './layer.js';
import type { SourceTexts } from './source-texts.js';

/**
 * All that a localizer knows at one moment. It never changes: an update makes a new one. It holds
 * only its own layers and points to its parent for the rest, so a tenant costs what it adds.
 */
export class Snapshot {
  readonly fields: FieldIndex | undefined;
  private readonly layerCount: number;
  readonly #catalogs: RankedCatalog[];
  readonly #chains = new Map<string, FallbackChains>();
  #inlineChains: FallbackChains | undefined;

  /** With no layers and no parent, it has the source texts alone. */
  constructor(
    readonly languages: Languages,
    readonly sources: SourceTexts,
    layers: readonly Layer[] = [],
    readonly parent?: Snapshot,
  ) {
    const below = parent?.layerCount ?? 0;
    this.layerCount = below + layers.length;
    this.#catalogs = layers.flatMap((layer, index) =>
      layer.map((catalog) => ({ catalog, tag: catalog.tag, rank: below + index })),
    );
    const fieldCodes = this.#catalogs.flatMap(({ catalog }) => catalog.fieldCodes);
    this.fields = FieldIndex.extend(parent ? parent.fields : sources.fields, fieldCodes);
  }

  extend(layers: readonly Layer[]): Snapshot {
    return new Snapshot(this.languages, this.sources, layers, this);
  }

  /** The order of look-up for keys in these source languages, which are joined by commas. */
  getChains(sourceLanguages: string): FallbackChains {
    let chains = this.#chains.get(sourceLanguages);
    if (!chains) {
      const catalogs = this.#catalogs.filter(({ catalog }) => !catalog.findInline);
      chains =
        this.parent?.getChains(sourceLanguages).extend(catalogs) ??
        FallbackChains.create(this.languages, this.sources, sourceLanguages.split(','));
      this.#chains.set(sourceLanguages, chains);
    }
    return chains;
  }

  /** The order of look-up for inline texts. The built-in keys are there to replace them. */
  getInlineChains(): FallbackChains {
    this.#inlineChains ??=
      this.parent?.getInlineChains().extend(this.#catalogs) ??
      this.getChains([...new Set([this.languages.sourceLanguage, 'en'])].join());
    return this.#inlineChains;
  }

  /** The best supported tag. */
  negotiate(preference: LanguagePreference): string {
    return this.getChains([...this.sources.catalogs.keys()].join()).negotiate(preference);
  }
}
