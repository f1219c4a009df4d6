import type { BuiltInCode } from '../../../../registry/built-in.js';
import { append } from '../../maps.js';
import type { Codes, Kind, Signature, Validator } from './validator.js';

/** The tables that a validator leaves empty unless it says otherwise. */
export const NO_ENTRIES = {
  usualNames: [],
  namespaces: ['default'],
  methods: new Map(),
  ownMethods: [],
  options: { message: undefined },
  functionKinds: new Map(),
  methodKinds: new Map(),
  pipes: [],
  nesting: new Map(),
  addedCodes: new Map(),
} satisfies Partial<Validator>;

export const IN_OPTIONS = { form: 'options' } as const;
export const IN_TABLE = { form: 'table' } as const;

/** Of two positions, the second is that of an overload. A name may be in several rows. */
export type SignatureRow = [
  names: string,
  position: Signature['position'] | [number, number],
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
