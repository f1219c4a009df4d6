import type { BuiltInCode } from '../../../../registry/built-in.js';
import { append } from '../../scan/maps.js';

/** What a schema accepts, where that decides the code of a rule such as `min`. */
export type Kind = 'string' | 'number' | 'date' | 'array' | 'set' | 'file' | 'other';

export type Codes = BuiltInCode | Partial<Record<Kind, BuiltInCode>>;

/** How an argument holds messages. */
export type Form =
  /** As a text, a function that gives one, or options. */
  | 'message'
  /** The same, but another overload has a schema there, so only what can be read counts. */
  | 'overload'
  /** Only inside options, or a list of them. */
  | 'options';

/** Where a function takes a message, and the code of the issue that shows it. */
export interface Signature {
  position: number;
  form: Form;
  codes?: Codes | undefined;
}

/** How a call places the schemas in its arguments within the data. */
export type Nesting = 'fields' | 'items' | 'values' | 'tuple' | 'forward';

/** All that the scan knows about one validator. */
export interface Validator {
  /** Any project that uses it has this somewhere in its text. */
  mention: RegExp;
  /** Shows, beside its methods, that a file may use it without naming it. */
  cue: RegExp;
  /** The specifiers of the packages that export its functions. */
  packages: RegExp;
  /** The names that mean this validator wherever they come from. */
  usualNames: readonly string[];
  /** Matches code that gives one of its schemas, where its source cannot be followed. */
  likelySchema?: RegExp;
  /** Exports that only hold the same functions again. */
  namespaces: readonly string[];
  functions: ReadonlyMap<string, readonly Signature[]>;
  methods: ReadonlyMap<string, readonly Signature[]>;
  /** Methods that no other library has with a callback first. */
  ownMethods: readonly string[];
  /** The options that hold a message. One with codes is a rule of its own. */
  options: Readonly<Record<string, Codes | undefined>>;
  /** What a function makes. One that is not listed leaves the kind in a pipe as it is. */
  functionKinds: ReadonlyMap<string, Kind>;
  /** The methods that change what their schema accepts. */
  methodKinds: ReadonlyMap<string, Kind>;
  /** The calls that give data instead of a schema. */
  parsers: RegExp;
  /** The calls that apply their later arguments to the first, or to their receiver. */
  pipes: readonly string[];
  nesting: ReadonlyMap<string, Nesting>;
  /** The calls whose callbacks are handed a schema. */
  schemaCallbacks?: RegExp;
  /** The names of the types of its schemas. */
  schemaTypes?: RegExp;
  /** The export whose members are the codes of its issues, each under its own name. */
  codeEnum?: string;
  /** Our function that makes a key into a message of this validator. */
  attach: string;
  /** The codes of the issues that a callback adds, by their own `code`. */
  addedCodes: ReadonlyMap<string | null, BuiltInCode>;
}

/** Of two positions, the second is that of an overload. A name may be in several rows. */
export type SignatureRow = [
  names: string,
  position: number | [number, number],
  codes?: Codes | undefined,
  details?: Partial<Signature>,
];

export function toSignatures(rows: readonly SignatureRow[]): Map<string, Signature[]> {
  const table = new Map<string, Signature[]>();
  for (const [names, positions, codes, details] of rows) {
    for (const [index, position] of [positions].flat().entries()) {
      const form = index === 0 ? 'message' : 'overload';
      for (const name of splitWords(names))
        append(table, name, { position, form, codes, ...details });
    }
  }
  return table;
}

/** Turns a table of values, each with the names that have it, into values by name. */
export function byName<Value extends string>(
  table: Partial<Record<Value, string>>,
): Map<string, Value> {
  return new Map(
    Object.entries(table).flatMap(([value, names]) =>
      splitWords(names as string).map((name) => [name, value as Value] as const),
    ),
  );
}

export function pickCode(codes: Codes | undefined, kind?: Kind): BuiltInCode | undefined {
  return typeof codes === 'object' ? kind && codes[kind] : codes;
}

const splitWords = (names: string): string[] => names.trim().split(/\s+/);
