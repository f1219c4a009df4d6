import { splitPath } from '../issue/path.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import type { CompiledMessage, RenderContext } from '../message/compile.js';
import type { Params } from '../message/params.js';
import type { MessageDiagnostic } from '../message/template.js';
import { type OnDiagnostic, report } from './diagnostic.js';
import { type Chain, readPreference } from './fallback-chains.js';
import type { FieldIndex } from './field-index.js';
import { getFormatter } from './formatters.js';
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

const NO_FIELDS: readonly FieldIndex[] = [];
const NO_PARAMS: Params = {};

/** Finds and renders texts for one call of `localize`. */
export class Translator {
  readonly preference: LanguagePreference;
  /** The translations that failed for the current issue. Each is tried and reported once. */
  skipped: Translation[] | undefined;
  // A call's issues mostly share their languages, so the last answers are kept.
  private sourceLanguages = '';
  private chains: Chain[] = [];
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
    const codes = fields.length === 0 ? [code] : [...listCodes(fields, code), code];
    return this.renderFirst(this.getChains(codes), codes, params ?? NO_PARAMS, path);
  }

  translateLabel(fields: readonly FieldIndex[]): string | undefined {
    if (fields.length === 0) return undefined;
    const codes = listCodes(fields);
    return this.renderFirst(this.getChains(codes), codes, NO_PARAMS, undefined)?.message;
  }

  /** What to call a field inside a sentence, in that sentence's language if possible. */
  private nameField(path: string, { family }: Tag): string {
    const translate = (codes: string[]): string | undefined => {
      const chains = this.getChains(codes);
      const own = chains.filter(([closest]) => closest?.tag.family === family);
      return this.renderFirst([...own, ...chains], codes, NO_PARAMS, undefined)?.message;
    };
    return (
      translate(listCodes(this.matchFields(path))) ??
      splitPath(path).findLast((key) => !/^\d*$/.test(key)) ??
      (translate(['field.unnamed']) as string)
    );
  }

  private getChains(codes: readonly string[]): Chain[] {
    const sourceLanguages = this.findSourceLanguages(codes);
    if (sourceLanguages !== this.sourceLanguages) {
      this.sourceLanguages = sourceLanguages;
      this.chains = this.snapshot.getChains(sourceLanguages).list(this.preference);
    }
    return this.chains;
  }

  private findSourceLanguages(codes: readonly string[]): string {
    const { catalogs, languages } = this.snapshot.sources;
    // The built-in keys are English, so that is the language if there is only one.
    if (catalogs.size === 1) return 'en';
    if (codes.length === 1) return languages.get(codes[0] as string) ?? 'en';
    return [...new Set(codes.flatMap((code) => languages.get(code) ?? []))].join() || 'en';
  }

  /**
   * Language comes first: a field's own message never beats a general one in a better language.
   * `path` is `undefined` for a label, which cannot itself use `{label}`.
   */
  private renderFirst(
    chains: readonly Chain[],
    codes: readonly string[],
    params: Params,
    path: string | undefined,
  ): Rendered | undefined {
    for (const chain of chains) {
      for (const code of codes) {
        for (const { tag, translations } of chain) {
          const translation = translations.get(code);
          if (!translation || this.skipped?.includes(translation)) continue;
          const compiled = translation.compile();
          const result = 'rule' in compiled ? compiled : this.render(compiled, tag, params, path);
          if (typeof result === 'string') return { message: result, language: tag.name };
          if (result) this.skip(translation, tag, result);
        }
      }
    }
    return undefined;
  }

  /** Gives `undefined` for a blank text, which counts as missing. */
  private render(
    message: CompiledMessage,
    tag: Tag,
    given: Params,
    path: string | undefined,
  ): string | MessageDiagnostic | undefined {
    let params = given;
    for (const name of message.params) {
      if (Object.hasOwn(given, name)) continue;
      if (name !== 'label' || path === undefined) return unknownParam(name);
      params = { ...given, label: this.nameField(path, tag) };
    }
    try {
      const text = message.render(params, this.getContext(tag));
      return message.isNeverBlank || text.trim() !== '' ? text : undefined;
    } catch (error) {
      return { rule: 'syntax', message: `It cannot be rendered: ${(error as Error).message}` };
    }
  }

  private getContext(tag: Tag): RenderContext {
    if (!this.context || tag !== this.contextTag) {
      this.contextTag = tag;
      this.context = {
        formatter: getFormatter(tag, this.preference),
        timeZone: this.request.timeZone,
        getLabel: (path) => this.nameField(path, tag),
      };
    }
    return this.context;
  }

  private skip(translation: Translation, tag: Tag, diagnostic: MessageDiagnostic): void {
    this.skipped = [...(this.skipped ?? []), translation];
    report({ ...diagnostic, locale: tag.name, code: translation.code }, this.onDiagnostic);
  }
}

/** The codes of these fields' own messages for `base`. With no `base`, those of their labels. */
function listCodes(fields: readonly FieldIndex[], base?: string): string[] {
  const codes: string[] = [];
  for (const field of fields) {
    const code = field.findCode(base);
    if (code) codes.push(code);
  }
  return codes;
}
