import { type Table, toTable } from '../internal/table.js';
import type { Tag } from '../locale/tag.js';
import type { Translation } from './translation.js';

/** One language's translations by code. They are read when a request first needs them. */
export class LoadedCatalog {
  readonly #read: () => Translation[];
  /** Whether it is a catalog of ours, as we ship it. */
  isShipped = false;
  #byCode: Table<Translation> | undefined;

  constructor(
    readonly tag: Tag,
    /** The codes of its labels, and of its messages for one field. */
    readonly fieldCodes: readonly string[],
    read: () => Translation[],
    /** Set for a catalog that has inline texts alone, and no part in choosing a language for keys. */
    readonly findInline?: (text: string) => Translation | undefined,
  ) {
    this.#read = read;
  }

  get translations(): Table<Translation> {
    this.#byCode ??= toTable(this.#read().map((translation) => [translation.code, translation]));
    return this.#byCode;
  }
}
