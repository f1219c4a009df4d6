import { type Table, toTable } from '../internal/table.js';
import type { Tag } from '../locale/tag.js';
import type { Translation } from './translation.js';

/** One language's translations by code. They are read when a request first needs them. */
export class LoadedCatalog {
  private byCode: Table<Translation> | undefined;

  /** `fieldCodes` are those of its labels, and of its messages for one field. */
  constructor(
    readonly tag: Tag,
    readonly fieldCodes: readonly string[],
    private readonly read: () => Translation[],
  ) {}

  get translations(): Table<Translation> {
    this.byCode ??= toTable(this.read().map((translation) => [translation.code, translation]));
    return this.byCode;
  }
}
