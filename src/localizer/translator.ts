import type { LanguagePreference } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import type { RenderContext } from '../message/compile.js';
import type { Json, Params } from '../message/params.js';
import type { MessageDiagnostic } from '../message/template.js';
import { isBuiltIn, isReserved } from '../registry/built-in.js';
import { findAppKey } from '../registry/registry.js';
import { type OnDiagnostic, report } from './diagnostic.js';
import { type Chain, readPreference } from './fallback-chains.js';
import { type FieldIndex, NO_FIELDS } from './field-index.js';
import { nameField, nameOptions } from './field-names.js';
import { type FinerWording, findRefinement } from './finer-wording.js';
import { getFormatter } from './formatters.js';
import type { LoadedCatalog } from './loaded-catalog.js';
import { findPosition } from './path-parts.js';
import type { Snapshot } from './snapshot.js';
import { type Translation, unknownParam } from './translation.js';

/** Whom to write for. Other copies of the package pass this too, so its shape must stay. */
export interface LocalizeRequest {
  /** An `Accept-Language` value. */
  header: string;
  timeZone: string;
  form?: string | undefined;
  named?: boolean | undefined;
}

export interface Rendered {
  message: string;
  /** Absent for an author's own text. */
  language: string | undefined;
  /** What it was rendered from, if we did that. */
  translation?: Translation;
  /** Whether the text has `{label}` in it. */
  hasName?: boolean;
}

const NO_PARAMS: Params = {};

/** Finds and renders texts for one call of `localize`. */
export class Translator {
  readonly preference: LanguagePreference;
  /** The translations that failed for the current issue. Each is tried and reported once. */
  skipped: Translation[] | undefined;
  /** Whether a name is being rendered, which cannot itself use `{label}`. */
  isNaming = false;
  /** The current issue's own param of this name, which its label may use too. */
  position: Json | undefined;
  // A call's issues mostly share their languages, so the last answers are kept.
  #sourceLanguages: string | undefined;
  #chains: readonly Chain[] | undefined;
  #contextTag: Tag | undefined;
  #isContextShipped: boolean | undefined;
  #context: RenderContext | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly request: LocalizeRequest,
    readonly onDiagnostic: OnDiagnostic | undefined,
  ) {
    this.preference = readPreference(request.header, snapshot.languages);
  }

  matchFields(path: string): readonly FieldIndex[] {
    return this.snapshot.fields?.match(path, this.request.form) ?? NO_FIELDS;
  }

  /**
   * The best text for a code, or with no code the label. `fields` are those that match `path`.
   * The language of `first` goes before the user's.
   */
  translate(
    code: string | undefined,
    params: Params | undefined,
    path: string,
    fields: readonly FieldIndex[],
    first?: Tag,
  ): Rendered | undefined {
    let chains = this.#getChains(fields, code);
    if (first)
      chains = [...chains.filter(([closest]) => closest?.tag.family === first.family), ...chains];
    return this.renderFirst(chains, fields, code, params, path);
  }

  #getChains(fields: readonly FieldIndex[], code?: string): readonly Chain[] {
    const { snapshot } = this;
    // The built-in keys are English, so that is the language if there is only one.
    const sourceLanguages =
      snapshot.sources.catalogs.size === 1 ? 'en' : this.#findSourceLanguages(fields, code);
    if (sourceLanguages !== this.#sourceLanguages) {
      this.#sourceLanguages = sourceLanguages;
      this.#chains = snapshot.getChains(sourceLanguages).list(this.preference);
    }
    return this.#chains as readonly Chain[];
  }

  #findSourceLanguages(fields: readonly FieldIndex[], code?: string): string {
    const { languages, ownCatalog } = this.snapshot.sources;
    const found: string[] = [];
    for (const each of [...fields.map((field) => field.findCode(code)), code]) {
      const language = each && languages.get(each);
      if (language && !found.includes(language)) found.push(language);
    }
    return found.length > 1 ? found.join() : (found[0] ?? ownCatalog.tag.name);
  }

  /** Language comes first: a field's own message never beats a general one in a better language. */
  renderFirst(
    chains: readonly Chain[],
    fields: readonly FieldIndex[],
    code: string | undefined,
    params: Params | undefined,
    path: string,
  ): Rendered | undefined {
    const refine = code && findRefinement(code, params);
    for (let index = 0; index < chains.length; index++) {
      const chain = chains[index] as Chain;
      const finer = refine && chain[0] && refine(params ?? NO_PARAMS, this, path, chain[0].tag);
      const rendered =
        (finer && this.#renderFiner(chain, fields, code, params, path, finer)) ||
        this.#renderIn(chain, fields, code, params, path);
      if (rendered) return rendered;
    }
    return undefined;
  }

  /** An app's own text for a code wins over a finer one, unless the app wrote that one for this case. */
  #renderFiner(
    chain: Chain,
    fields: readonly FieldIndex[],
    code: string,
    params: Params | undefined,
    path: string,
    finer: FinerWording,
  ): Rendered | undefined {
    if (!isBuiltIn(finer.code) || findAppKey(finer.code)) return undefined;
    const own = this.#renderIn(chain, fields, code, params, path, true);
    if (own && (own.translation?.code !== code || isReserved(finer.code))) return own;
    return (
      this.#renderIn(chain, fields, finer.code, { ...params, ...finer.params }, path, !!own) ?? own
    );
  }

  /** With `ownOnly`, it gives up where a shipped text would be next. */
  #renderIn(
    chain: Chain,
    fields: readonly FieldIndex[],
    code: string | undefined,
    params: Params | undefined,
    path: string,
    ownOnly = false,
  ): Rendered | undefined {
    for (let rank = 0; rank <= fields.length; rank++) {
      const wanted = rank < fields.length ? fields[rank]?.findCode(code) : code;
      for (let depth = 0; wanted !== undefined && depth < chain.length; depth++) {
        const { tag, translations } = chain[depth] as LoadedCatalog;
        const translation = translations[wanted];
        if (ownOnly && translation?.isShipped) return undefined;
        const rendered = translation && this.render(translation, tag, params, path);
        if (rendered) return rendered;
      }
    }
    return undefined;
  }

  /** Gives `undefined` for a broken text, which is reported, and for a blank one. */
  render(
    translation: Translation,
    tag: Tag,
    given = NO_PARAMS,
    path = '',
    rule?: string,
  ): Rendered | undefined {
    if (this.snapshot.languages.stale === 'skip' && translation.isStale?.()) return undefined;
    if (this.skipped?.includes(translation)) return undefined;
    const compiled = translation.compile(rule);
    if ('rule' in compiled) return this.#skip(translation, tag, compiled);
    let params = given;
    for (let index = 0; index < compiled.params.length; index++) {
      const name = compiled.params[index] as string;
      if (name === 'options' && this.snapshot.fields && Array.isArray(given.options)) {
        params = { ...params, options: nameOptions(this, path, tag, given.options) };
      }
      if (Object.hasOwn(given, name)) continue;
      const value =
        name === 'position'
          ? (this.position ?? findPosition(path))
          : name === 'label' && !this.isNaming && nameField(this, path, tag, translation.isShipped);
      if (!value && value !== 0) return this.#skip(translation, tag, unknownParam(name));
      params = { ...params, [name]: value };
    }
    try {
      const message =
        compiled.literal ?? compiled.render(params, this.#getContext(tag, translation.isShipped));
      const isBlank = !compiled.isNeverBlank && message.trim() === '';
      return isBlank
        ? undefined
        : {
            message,
            language: tag.name,
            translation,
            hasName: params !== given && params.label !== given.label,
          };
    } catch (error) {
      const message = `It cannot be rendered: ${(error as Error).message}`;
      return this.#skip(translation, tag, { rule: 'syntax', message });
    }
  }

  #getContext(tag: Tag, isShipped: boolean): RenderContext {
    if (tag !== this.#contextTag || isShipped !== this.#isContextShipped) {
      this.#contextTag = tag;
      this.#isContextShipped = isShipped;
      this.#context = {
        formatter: getFormatter(tag, this.preference, isShipped),
        timeZone: this.request.timeZone,
        accepted: this.preference.accepted,
        getLabel: (path) => nameField(this, path, tag, isShipped),
      };
    }
    return this.#context as RenderContext;
  }

  #skip(translation: Translation, tag: Tag, diagnostic: MessageDiagnostic): undefined {
    this.skipped = [...(this.skipped ?? []), translation];
    report({ ...diagnostic, locale: tag.name, code: translation.code }, this.onDiagnostic);
  }
}
