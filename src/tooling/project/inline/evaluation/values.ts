import type { Function as FunctionNode } from '@babel/types';
import type { SourceSite } from '../sources/source.js';
import type { Kind, Validator } from '../validators/validator.js';

/** Where an unknown value comes from. */
interface Origin {
  /** The function or loop that has it as a parameter. */
  owner?: SourceSite;
  /** Whether the owner's callers are yet to be asked. */
  isPending?: boolean;
  /** The package that exports it. */
  from?: string;
  /** The file that may export it, but could not be parsed. */
  unparsed?: string;
}

/** What only running the code would tell. */
export class Unknown {
  constructor(
    readonly site: SourceSite,
    readonly origin: Origin = {},
  ) {}

  /** The function or loop whose arguments may yet tell it. */
  get awaits(): SourceSite | undefined {
    return this.origin.isPending ? this.origin.owner : undefined;
  }
}

/** A list that code adds to. What it may hold is known, but not how often or in which order. */
export class GrowingList extends Unknown {
  constructor(
    site: SourceSite,
    readonly items: Lazy[],
  ) {
    super(site);
  }
}

/** A validator's module, or what `name` leads to in it, such as "iso.date". */
export class Library {
  constructor(
    readonly validator: Validator,
    readonly name = '',
  ) {}
}

/** Anything that a validator built: a schema, a part of one, or an action. */
export class Schema {
  /** The schema at the start of the chain that made this one. */
  readonly base: Schema;

  constructor(
    readonly validator: Validator,
    readonly kind?: Kind,
    /** The objects that hold its fields. */
    readonly shape?: Lazy,
    from?: Schema,
  ) {
    this.base = from?.base ?? this;
  }
}

export class Closure {
  constructor(
    readonly site: SourceSite<FunctionNode>,
    readonly frame: Frame,
  ) {}
}

/** One of the project's modules. */
export class Namespace {
  constructor(readonly readExport: (name: string) => Value[]) {}
}

/** `null` also stands for `undefined`. */
export type Primitive = string | number | boolean | null;

/** The parts of an object or an array are worked out only when they are read. */
export type Lazy = () => Value[];

export type Value =
  Primitive | Lazy[] | Map<string, Lazy> | Unknown | Library | Schema | Closure | Namespace;

/** Gives a call's arguments to the frame that asks for them, or none if no call is known. */
export type Arguments = (frame: Frame) => Lazy[] | undefined;

/** A view of the code in which the arguments of some functions are known. */
export interface Frame {
  /** Every value that an expression may have. */
  evaluate(site: SourceSite): Value[];
  importModule(site: SourceSite, specifier: string): Value[];
  findArguments(owner: SourceSite): Arguments | undefined;
  bind(owner: SourceSite, args: Arguments): Frame;
}

export const isPrimitive = (value: Value): value is Primitive =>
  value === null || typeof value !== 'object';

/** What comes of values that cannot be worked with. It keeps what could still explain them. */
export function toUnknown(site: SourceSite, causes: readonly Value[] = []): Unknown {
  const unknowns = causes.filter((cause) => cause instanceof Unknown);
  return new Unknown(site, (unknowns.find(({ awaits }) => awaits) ?? unknowns[0])?.origin);
}

/** Whether values are all truthy or all falsy. `undefined` if that is open. */
export function decide(values: readonly Value[]): boolean | undefined {
  if (values.length === 0 || values.some((value) => value instanceof Unknown)) return undefined;
  if (values.every(Boolean)) return true;
  return values.some(Boolean) ? undefined : false;
}
