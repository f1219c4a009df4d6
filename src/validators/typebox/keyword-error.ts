import { toFields } from '../../internal/is-record.js';
import { pointerKeys, readPointer } from '../json-schema/pointer.js';
import type { Fields } from './failure.js';
import { type Route, readRoute } from './schema-path.js';

/** An error of `typebox`. Its paths are as long as the input is deep, so each is read on demand. */
export class KeywordError {
  readonly keyword: unknown;
  readonly params: Fields;
  private readKeys: string[] | undefined;
  private readPath: string | undefined;
  private readRoute: Route | undefined;

  /** `baseKeys` and `basePath` lead to the value and the schema that were checked. */
  constructor(
    private readonly error: Fields,
    private readonly baseKeys: string[],
    private readonly basePath: string,
  ) {
    this.keyword = error.keyword;
    this.params = toFields(error.params);
  }

  get keys(): string[] {
    this.readKeys ??= this.baseKeys.concat(pointerKeys(readPointer(this.error.instancePath)));
    return this.readKeys;
  }

  get schemaPath(): string {
    this.readPath ??= this.basePath + readPointer(this.error.schemaPath).slice(1);
    return this.readPath;
  }

  get route(): Route {
    this.readRoute ??= readRoute(this.schemaPath);
    return this.readRoute;
  }
}
