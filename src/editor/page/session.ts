import { expectationOf, isError, lintMessage, type Remark } from '../../lint/rules.js';
import {
  type Progress,
  progressOf,
  type Status,
  sourcesOf,
  statusOf,
  type Unit,
} from '../../lint/unit.js';
import type { Edit, Sheet } from '../protocol.js';

/** An edit, with the source that it was typed against. */
export interface DraftEdit extends Edit {
  source: string;
}

/** One key on the page. */
export interface Row {
  /** As it is in the file. */
  saved: Unit;
  /** With the translator's edit. */
  unit: Unit;
  remarks: Remark[];
  status: Status;
}

/** One language being edited: the file's sheet, and the edits over it, kept in the browser. */
export class Session {
  readonly locale: string;
  readonly edits = new Map<string, DraftEdit>();
  revision = '';
  rows = new Map<string, Row>();
  /** False when the browser refuses to store the draft. */
  keepsDraft = true;
  private readonly storageKey: string;

  constructor(project: string, sheet: Sheet) {
    this.locale = sheet.locale;
    this.storageKey = `valingo:${project}:${sheet.locale}`;
    try {
      for (const edit of JSON.parse(localStorage.getItem(this.storageKey) ?? '[]') as DraftEdit[]) {
        if (typeof edit.message === 'string') this.edits.set(edit.code, edit);
      }
    } catch {
      this.keepsDraft = false;
    }
    this.load(sheet);
  }

  /** Takes a newer sheet, and keeps each edit that it does not hold. Gives the codes that both changed. */
  load({ revision, units }: Sheet): string[] {
    const before = this.rows;
    this.revision = revision;
    this.rows = new Map(units.map((unit) => [unit.key.code, this.toRow(unit)]));
    this.store();
    return [...this.edits.keys()].filter(
      (code) => before.get(code)?.saved.message !== this.rows.get(code)?.saved.message,
    );
  }

  edit(row: Row, message: string, stale = false): void {
    const { code, message: source } = row.saved.key;
    this.edits.set(code, { code, message, stale, source });
    Object.assign(row, this.toRow(row.saved));
    this.store();
  }

  undo(row: Row): void {
    this.edit(row, row.saved.message, row.saved.previousSource !== undefined);
  }

  /** The edits that can be saved, and the number held back by an error. */
  pending(): { ready: DraftEdit[]; faulty: number } {
    const live = [...this.edits.values()].filter(({ code }) => this.rows.has(code));
    const ready = live.filter(({ code }) => this.rows.get(code)?.status !== 'faulty');
    return { ready, faulty: live.length - ready.length };
  }

  progress(): Progress {
    return progressOf(Array.from(this.rows.values(), ({ status }) => status));
  }

  private toRow(saved: Unit): Row {
    const { code } = saved.key;
    const edit = this.edits.get(code);
    if (edit?.message === saved.message && edit.stale === (saved.previousSource !== undefined)) {
      this.edits.delete(code);
    }
    const unit = edit
      ? {
          ...saved,
          message: edit.message,
          previousSource: edit.stale ? saved.previousSource : undefined,
        }
      : saved;
    const remarks = unit.message.trim()
      ? lintMessage(unit.message, this.locale, expectationOf(code, sourcesOf(unit)))
      : [];
    return { saved, unit, remarks, status: statusOf(unit, remarks.some(isError)) };
  }

  private store(): void {
    try {
      localStorage.setItem(this.storageKey, JSON.stringify([...this.edits.values()]));
    } catch {
      this.keepsDraft = false;
    }
  }
}
