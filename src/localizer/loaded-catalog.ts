import type { Tag } from '../locale/tag.js';
import type { Translation } from './translation.js';

/** One language's translations by code. They are read when a request first needs them. */
export class LoadedCatalog {
  private byCode: Map<string, Translation> | undefined;

  /** `fieldCodes` are those of its labels, and of its messages for one field. */
  constructor(
    readonly tag: Tag,
    readonly fieldCodes: readonly string[],
    private readonly read: () => Translation[],
  ) {}

  get translations(): ReadonlyMap<string, Translation> {
    this.byCode ??= new Map(this.read().map((translation) => [translation.code, translation]));
    return this.byCode;
  }
}
