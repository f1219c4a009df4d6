import { isError, isNote, type LintDiagnostic } from '../../check/lint/diagnostic.js';
import { createLinter } from '../../check/lint/linter.js';
import {
  countProgress,
  getStatus,
  type Progress,
  type Status,
  type TranslationUnit,
} from '../../project/translation-unit.js';
import type { Edit, LocaleData, Reference } from '../protocol.js';
import { lintEmptyFields } from './field-advice.js';

/** An edit, with the source and the saved translation that it was typed against. */
interface UnsavedEdit extends Edit {
  source: string;
  replaces: string;
}

/** One key on the page. */
export interface Row {
  /** As it is in the file. */
  saved: TranslationUnit;
  /** With the translator's edit. */
  unit: TranslationUnit;
  edit: UnsavedEdit | undefined;
  /** What was typed before the source or the file changed. It is shown, and never saved unasked. */
  setAside: string | undefined;
  diagnostics: LintDiagnostic[];
  status: Status;
}

export const hasProblem = ({ diagnostics }: Row): boolean => !diagnostics.every(isNote);

/** One language being edited: the file's data, and the edits over it, kept in the browser. */
export class Session {
  readonly locale: string;
  revision = '';
  rows = new Map<string, Row>();
  /** False when the browser refuses to store the edits. */
  canStoreEdits = true;
  private readonly lint = createLinter({ notes: true });
  private readonly edits = new Map<string, UnsavedEdit>();
  /** Each edit is stored under a name of its own, so that two tabs do not erase each other's. */
  private readonly prefix: string;

  constructor(project: string, localeData: LocaleData) {
    this.locale = localeData.locale;
    this.prefix = `valingo:${project}:${localeData.locale}:`;
    this.withStorage((storage) => {
      for (const name of Object.keys(storage).filter((each) => each.startsWith(this.prefix))) {
        this.edits.set(name.slice(this.prefix.length), JSON.parse(storage[name]));
      }
    });
    this.load(localeData);
  }

  /** Takes a newer revision. `sent` are the edits that it holds because we saved them. */
  load({ revision, units }: LocaleData, sent: readonly Edit[] = []): void {
    for (const { code, message } of sent) {
      const typedSince = this.edits.get(code);
      if (typedSince) this.keep(code, { ...typedSince, replaces: message });
    }
    this.revision = revision;
    // A row stays the same object, so that its open editor outlives a save.
    const update = (unit: TranslationUnit): Row =>
      Object.assign(this.rows.get(unit.key.code) ?? {}, this.toRow(unit));
    this.rows = new Map(units.map((unit) => [unit.key.code, update(unit)]));
  }

  edit(row: Row, message: string): void {
    const { key, message: replaces } = row.saved;
    this.keep(key.code, { code: key.code, message, source: key.message, replaces });
    Object.assign(row, this.toRow(row.saved));
  }

  undo(row: Row): void {
    this.keep(row.saved.key.code, undefined);
    Object.assign(row, this.toRow(row.saved));
  }

  /** The edits that can be saved, and the number held back by an error. */
  pending(): { ready: UnsavedEdit[]; faulty: number } {
    const edited = [...this.rows.values()].filter(({ edit }) => edit);
    const ready = edited.flatMap(({ edit, status }) => (edit && status !== 'faulty' ? edit : []));
    return { ready, faulty: edited.length - ready.length };
  }

  /** What users of this language get, where that is up to date. */
  listTranslations(): Reference {
    return Array.from(this.rows, ([code, { unit, status }]) => [
      code,
      status === 'translated' || status === 'shipped'
        ? unit.message || (unit.inherited?.message ?? '')
        : '',
    ]);
  }

  progress(): Progress {
    return countProgress(Array.from(this.rows.values(), ({ status }) => status));
  }

  private toRow(saved: TranslationUnit): Row {
    const { code, message: source } = saved.key;
    const typed = this.edits.get(code);
    const fits = typed?.source === source && typed.replaces === saved.message;
    const isAcceptance = fits && saved.previousSource !== undefined;
    const isChange = !!typed && (typed.message !== saved.message || isAcceptance);
    if (typed && !isChange) this.keep(code, undefined);

    const edit = isChange && fits ? typed : undefined;
    const unit = edit ? { ...saved, message: edit.message, previousSource: undefined } : saved;
    // What the rules say about half a message is noise.
    const unfinished = lintEmptyFields(unit, this.locale);
    const diagnostics = unfinished ? [unfinished] : this.lint(unit, this.locale);
    const setAside = isChange && !fits ? typed.message : undefined;
    return {
      saved,
      unit,
      edit,
      setAside,
      diagnostics,
      status: getStatus(unit, diagnostics.some(isError)),
    };
  }

  private keep(code: string, edit: UnsavedEdit | undefined): void {
    if (edit) this.edits.set(code, edit);
    else this.edits.delete(code);
    this.withStorage((storage) =>
      edit
        ? storage.setItem(this.prefix + code, JSON.stringify(edit))
        : storage.removeItem(this.prefix + code),
    );
  }

  private withStorage(action: (storage: Storage) => void): void {
    try {
      action(localStorage);
    } catch {
      this.canStoreEdits = false;
    }
  }
}
