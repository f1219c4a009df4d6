import { splitPath } from '../issue/path.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import { createFormatters, type Formatters } from '../message/formatters.js';
import type { Params } from '../message/params.js';
import { render } from '../message/render.js';
import type { MessageDiagnostic } from '../message/template.js';
import { labelCode } from '../registry/code.js';
import { issueRegistry } from '../registry/registry.js';
import { CacheNode } from './cache.js';
import type { Diagnostic } from './diagnostic.js';
import { matchFields } from './field-index.js';
import type { Shelf, Snapshot } from './snapshot.js';
import { templateOf, unknownParam, type Wording } from './wording.js';

/** What an issue reads as. `message` is absent when nothing could render it. */
export interface Reading {
  message: string | undefined;
  language: string | undefined;
  /** The translations that were passed over on the way. */
  diagnostics: Diagnostic[];
}

/** All that depends on an issue's code and path, but not on its params. */
export interface Lookup {
  path: string;
  /** The texts to try, best first. */
  wordings: Wording[];
  label: Reading;
}

const NO_PARAMS: Params = {};
const FORMATTERS_COST = 20;

/** Finds and renders texts for all who ask one snapshot for the same languages, zone and form. */
export class Reader {
  /** Holds this reader's lookups by code and path, and below each its readings by params. */
  private readonly cache = new CacheNode();
  private readonly shelves = new Map<string, Shelf[][]>();
  private readonly formatters = new Map<Tag, Formatters>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly preference: LanguagePreference,
    private readonly timeZone: string,
    private readonly form: string | undefined,
    private readonly sharedFormatters: CacheNode,
  ) {}

  /** The cache's node for a code and a path, whose value is their `Lookup`. */
  lookUp(code: string, path: string): CacheNode {
    const node = this.cache.child(code).child(path, 3);
    if (node.value === undefined) {
      const fields = matchFields(this.snapshot.fields, path, this.form);
      const wordings = this.find([...fields.map((field) => `${code}@${field}`), code]);
      const label = this.renderFirst(this.find(fields.map(labelCode)), NO_PARAMS, undefined);
      node.value = { path, wordings, label } satisfies Lookup;
    }
    return node;
  }

  read(lookupNode: CacheNode, params: Params = NO_PARAMS): Reading {
    let node = lookupNode;
    for (const name in params) {
      const value = params[name];
      node = node.child(name);
      node =
        typeof value === 'object'
          ? node.child(null).variant(JSON.stringify(value))
          : node.variant(value);
    }
    if (node === lookupNode) node = node.child(null);
    const { wordings, path } = lookupNode.value as Lookup;
    node.value ??= this.renderFirst(wordings, params, path);
    return node.value as Reading;
  }

  /** Language comes first: a field's wording never beats a general one in a better language. */
  private find(codes: readonly string[]): Wording[] {
    if (codes.length === 0) return [];
    const sourceLanguages = codes.flatMap((code) => issueRegistry.get(code)?.language ?? []);
    const found = new Set<Wording>();
    for (const group of this.shelvesFor(sourceLanguages)) {
      for (const code of codes) {
        for (const shelf of group) {
          const wording = shelf.find(code);
          if (wording) found.add(wording);
        }
      }
    }
    return [...found];
  }

  private shelvesFor(sourceLanguages: string[]): Shelf[][] {
    const languages = sourceLanguages.length > 0 ? [...new Set(sourceLanguages)] : ['en'];
    const key = languages.join();
    const shelves = this.shelves.get(key) ?? this.snapshot.shelvesFor(this.preference, languages);
    this.shelves.set(key, shelves);
    return shelves;
  }

  /** `path` is `undefined` for a label, which cannot itself use `{label}`. */
  private renderFirst(wordings: Wording[], params: Params, path: string | undefined): Reading {
    const diagnostics: Diagnostic[] = [];
    for (const wording of wordings) {
      const result = this.render(wording, params, path);
      const language = wording.tag.name;
      if (typeof result !== 'string') {
        diagnostics.push({ ...result, locale: language, code: wording.code });
      } else if (result.trim() !== '') {
        return { message: result, language, diagnostics };
      }
    }
    return { message: undefined, language: undefined, diagnostics };
  }

  private render(
    wording: Wording,
    given: Params,
    path: string | undefined,
  ): string | MessageDiagnostic {
    const template = templateOf(wording);
    if ('rule' in template) return template;
    const { tag } = wording;
    let params = given;
    for (const name of template.params) {
      if (Object.hasOwn(given, name)) continue;
      if (name !== 'label' || path === undefined) return unknownParam(name);
      params = { ...given, label: this.nameOf(path, tag) };
    }
    try {
      params = template.derive?.(params, this.timeZone) ?? params;
      return render(template, params, this.formattersFor(tag), (other) => this.nameOf(other, tag));
    } catch (error) {
      return { rule: 'syntax', message: `It cannot be rendered: ${(error as Error).message}` };
    }
  }

  /** What to call a field inside a sentence, in that sentence's language if possible. */
  private nameOf(path: string, { family }: Tag): string {
    const textOf = (codes: string[]): string | undefined => {
      const foreign = ({ tag }: Wording): number => Number(tag.family !== family);
      const wordings = this.find(codes).sort((a, b) => foreign(a) - foreign(b));
      return this.renderFirst(wordings, NO_PARAMS, undefined).message;
    };
    return (
      textOf(matchFields(this.snapshot.fields, path, this.form).map(labelCode)) ??
      splitPath(path).findLast((key) => !/^\d*$/.test(key)) ??
      (textOf(['field.unnamed']) as string)
    );
  }

  private formattersFor(tag: Tag): Formatters {
    let formatters = this.formatters.get(tag);
    if (!formatters) {
      const region = this.preference.accepted.find(
        ({ family }) => family === tag.family,
      )?.statedRegion;
      const node = this.sharedFormatters.child(
        `${tag.name} ${region} ${this.timeZone}`,
        FORMATTERS_COST,
      );
      node.value ??= createFormatters(
        tag.name,
        new Intl.Locale(tag.name, { region }).baseName,
        this.timeZone,
      );
      formatters = node.value as Formatters;
      this.formatters.set(tag, formatters);
    }
    return formatters;
  }
}
