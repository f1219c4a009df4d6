import type { BuiltInCode } from '../../../registry/built-in.js';
import type { Frame, Lazy, Unknown } from './evaluation/values.js';
import type { CallSite, SourceSite } from './sources/source.js';
import type { Survey } from './survey.js';
import type { Codes, Facts, Kind, Validator } from './validators/validator.js';

/** A call, as the scan has reached it. */
export interface Visit {
  call: CallSite;
  /** The calls of the functions that it stands in, the outermost last. */
  callers: readonly CallSite[];
  frame: Frame;
  survey: Survey;
}

/** A rule, and the argument that may hold its message. */
export interface Slot {
  visit: Visit;
  validator: Validator;
  rule: string;
  codes: Codes | undefined;
  kind: Kind | undefined;
  site: SourceSite;
  /** Where the rule puts its issue, below its own schema. */
  path?: Lazy | undefined;
  facts?: Facts | undefined;
  /** What the rule compares a value with. */
  operands?: Lazy[] | undefined;
}

export interface Message extends Slot {
  text: string | Unknown;
  code: BuiltInCode | undefined;
  /** The text as it is written, where it is unknown because of its placeholders. */
  template?: string;
}

export interface Inspection {
  messages: Message[];
  /** A function whose callers would tell whether this call is a validator's at all. */
  awaits?: SourceSite | undefined;
}
