import { splitPath } from '../issue/path.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import type { RenderContext } from '../message/compile.js';
import type { Params } from '../message/params.js';
import type { MessageDiagnostic } from '../message/template.js';
import { type OnDiagnostic, report } from './diagnostic.js';
import { type Chain, readPreference } from './fallback-chains.js';
import { type FieldIndex, NO_FIELDS } from './field-index.js';
import { getFormatter } from './formatters.js';
import type { LoadedCatalog } from './loaded-catalog.js';
import type { Snapshot } from './snapshot.js';
import { type Translation, unknownParam } from './translation.js';

/** Whom to write for. Other copies of the package pass this too, so its shape must stay. */
export interface Request {
  /** An `Accept-Language` value. */
  header: string;
  timeZone: string;
  form: string | undefined;
}

export interface Rendered {
  message: string;
  /** Absent for an author's own text. */
  language: string | undefined;
}

const NO_CHAINS: readonly Chain[] = [];
const NO_PARAMS: Params = {};

/** Finds and renders texts for one call of `localize`. */
export class Translator {
  readonly preference: LanguagePreference;
  /** The translations that failed for the current issue. Each is tried and reported once. */
  skipped: Translation[] | undefined;
  // A call's issues mostly share their languages, so the last answers are kept.
  private sourceLanguages = '';
  private chains: readonly Chain[] = NO_CHAINS;
  private contextTag: Tag | undefined;
  private context: RenderContext | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly request: Request,
    readonly onDiagnostic: OnDiagnostic | undefined,
  ) {
    this.preference = readPreference(request.header, snapshot.languages);
  }

  matchFields(path: string): readonly FieldIndex[] {
    return this.snapshot.fields?.match(path, this.request.form) ?? NO_FIELDS;
  }

  /** The best text for an issue. `fields` are those that match its `path`. */
  translate(
    code: string,
    params: Params | undefined,
    path: string,
    fields: readonly FieldIndex[],
  ): Rendered | undefined {
    return this.renderFirst(this.getChains(fields, code), fields, code, params, path);
  }

  translateLabel(fields: readonly FieldIndex[]): string | undefined {
    if (fields.length === 0) return undefined;
    return this.renderFirst(this.getChains(fields), fields)?.message;
  }

  /** What to call a field inside a sentence, in that sentence's language if possible. */
  private nameField(path: string, { family }: Tag): string {
    const translate = (fields: readonly FieldIndex[], code?: string): string | undefined => {
      const chains = this.getChains(fields, code);
      const own = chains.filter(([closest]) => closest?.tag.family === family);
      return this.renderFirst([...own, ...chains], fields, code)?.message;
    };
    return (
      translate(this.matchFields(path)) ??
      splitPath(path).findLast((key) => !/^\d*$/.test(key)) ??
      (translate(NO_FIELDS, 'field.unnamed') as string)
    );
  }

  /** The order of look-up for a code, or with no code for a label. */
  private getChains(fields: readonly FieldIndex[], code?: string): readonly Chain[] {
    const { snapshot } = this;
    // The built-in keys are English, so that is the language if there is only one.
    const sourceLanguages =
      snapshot.sources.catalogs.size === 1 ? 'en' : this.findSourceLanguages(fields, code);
    if (sourceLanguages !== this.sourceLanguages) {
      this.sourceLanguages = sourceLanguages;
      this.chains = snapshot.getChains(sourceLanguages).list(this.preference);
    }
    return this.chains;
  }

  private findSourceLanguages(fields: readonly FieldIndex[], code?: string): string {
    const { languages, ownCatalog } = this.snapshot.sources;
    const found: string[] = [];
    for (const each of [...fields.map((field) => field.findCode(code)), code]) {
      const language = each && languages.get(each);
      if (language && !found.includes(language)) found.push(language);
    }
    return found.length > 1 ? found.join() : (found[0] ?? ownCatalog.tag.name);
  }

  /**
   * Language comes first: a field's own message never beats a general one in a better language.
   * A label has no `code`, and no `path` either, as it cannot itself use `{label}`.
   */
  renderFirst(
    chains: readonly Chain[],
    fields: readonly FieldIndex[],
    code?: string,
    params?: Params,
    path?: string,
  ): Rendered | undefined {
    for (let index = 0; index < chains.length; index++) {
      const chain = chains[index] as Chain;
      for (let rank = 0; rank <= fields.length; rank++) {
        const wanted = rank < fields.length ? fields[rank]?.findCode(code) : code;
        for (let depth = 0; wanted !== undefined && depth < chain.length; depth++) {
          const { tag, translations } = chain[depth] as LoadedCatalog;
          const translation = translations[wanted];
          const rendered = translation && this.render(translation, tag, params, path);
          if (rendered) return rendered;
        }
      }
    }
    return undefined;
  }

  /** Gives `undefined` for a broken text, which is reported, and for a blank one. */
  render(
    translation: Translation,
    tag: Tag,
    given = NO_PARAMS,
    path?: string,
    rule?: string,
  ): Rendered | undefined {
    if (this.skipped?.includes(translation)) return undefined;
    const compiled = translation.compile(rule);
    if ('rule' in compiled) return this.skip(translation, tag, compiled);
    let params = given;
    for (let index = 0; index < compiled.params.length; index++) {
      const name = compiled.params[index] as string;
      if (Object.hasOwn(given, name)) continue;
      if (name !== 'label' || path === undefined)
        return this.skip(translation, tag, unknownParam(name));
      params = { ...given, label: this.nameField(path, tag) };
    }
    try {
      const message = compiled.literal ?? compiled.render(params, this.getContext(tag));
      const isBlank = !compiled.isNeverBlank && message.trim() === '';
      return isBlank ? undefined : { message, language: tag.name };
    } catch (error) {
      const message = `It cannot be rendered: ${(error as Error).message}`;
      return this.skip(translation, tag, { rule: 'syntax', message });
    }
  }

  private getContext(tag: Tag): RenderContext {
    if (!this.context || tag !== this.contextTag) {
      this.contextTag = tag;
      this.context = {
        formatter: getFormatter(tag, this.preference),
        timeZone: this.request.timeZone,
        accepted: this.preference.accepted,
        getLabel: (path) => this.nameField(path, tag),
      };
    }
    return this.context;
  }

  private skip(translation: Translation, tag: Tag, diagnostic: MessageDiagnostic): undefined {
    this.skipped = [...(this.skipped ?? []), translation];
    report({ ...diagnostic, locale: tag.name, code: translation.code }, this.onDiagnostic);
  }
}
