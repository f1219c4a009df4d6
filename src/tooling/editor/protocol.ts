import type { Progress, TranslationUnit } from '../project/translation-unit.js';

/** One language, as the page gets it. */
export interface LocaleData {
  locale: string;
  /** Stands for the file's bytes. A save names the revision that it builds on. */
  revision: string;
  units: TranslationUnit[];
}

/** A translator's change to one key. It also settles a stale entry. */
export interface Edit {
  code: string;
  message: string;
}

/** Another language's translations, to read only. */
export type Reference = [code: string, message: string][];

/** What the page starts with: a server's token, or the one language of an offline file. */
export type PageData = { project: string; locales: string[] } & (
  | { token: string }
  | { localeData: LocaleData; references: Record<string, Reference> }
);

/** The catalogs that a server may read and write. */
export interface Store {
  project: string;
  locales: string[];
  progress(locale: string): Progress;
  load(locale: string): LocaleData;
  /** Gives the data as saved, or `undefined` if the file is no longer at `revision`. */
  save(locale: string, revision: string, edits: readonly Edit[]): Promise<LocaleData | undefined>;
}
