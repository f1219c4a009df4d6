import { toFields } from '../adapter/index.js';
import { pointerKeys, readPointer } from '../json-schema/pointer.js';
import type { Fields } from './failure.js';
import type { Route } from './schema-path.js';

/** What the errors of one check share. `keys` and `schemaPath` lead to its value and its schema. */
export interface Check {
  keys: string[];
  schemaPath: string;
  readRoute(schemaPath: string): Route;
}

/** An error of `typebox`. Its paths are as long as the input is deep, so each is read on demand. */
export class KeywordError {
  readonly keyword: unknown;
  readonly params: Fields;
  private readKeys: string[] | undefined;
  private readPath: string | undefined;
  private readRoute: Route | undefined;

  constructor(
    readonly error: Fields,
    private readonly check: Check,
  ) {
    this.keyword = error.keyword;
    this.params = toFields(error.params);
  }

  get keys(): string[] {
    this.readKeys ??= this.check.keys.concat(pointerKeys(readPointer(this.error.instancePath)));
    return this.readKeys;
  }

  get schemaPath(): string {
    if (this.readPath === undefined) {
      const [base, own] = [this.check.schemaPath, readPointer(this.error.schemaPath)];
      this.readPath = base === own[0] ? own : base + own.slice(1);
    }
    return this.readPath;
  }

  get route(): Route {
    this.readRoute ??= this.check.readRoute(this.schemaPath);
    return this.readRoute;
  }
}
