import type { BuiltInCode } from '../../../../registry/built-in.js';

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
  | 'options'
  /** Inside options at any depth. */
  | 'settings'
  /** Inside the options that follow "@" in a tuple, at any depth. */
  | 'definition'
  /** Under the names of the rules that they are for. */
  | 'table'
  /** As what a value has to be, which the message puts after "must be". */
  | 'requirement'
  /** As the errors that a callback throws, or the messages that it assigns. */
  | 'effects';

/** What a validator tells a message about its failure, and the code may show. */
export type Fact =
  /** The rule's arguments before its message, or one of them. */
  | 'operands'
  | 'firstOperand'
  | 'secondOperand'
  /** The argument of the rule in the same chain that the message is for. */
  | 'chainedLimit'
  /** What `label` sets in the same chain. */
  | 'label'
  | 'labelOrPath'
  /** These two are known only for a schema with no others inside, which would share its messages. */
  | 'leafKey'
  | 'quotedLeafLabel'
  | 'decoratedProperty'
  /** The field that a table's key names, or its name in the next argument. */
  | 'tableField';

/** Facts, by the names of the validator's placeholders and of what a message function is given. */
export type Facts = Readonly<Record<string, Fact>>;

/** Where a function takes a message, and the code of the issue that shows it. */
export interface Signature {
  /** `decorated` is the class that the call is a decorator of. */
  position: number | 'decorated';
  form: Form;
  codes?: Codes | undefined;
  facts?: Facts;
  /** With fewer arguments, something else stands at this position. */
  fewestArguments?: number;
  /** The message is for the rule before it in the chain. */
  followsRule?: boolean;
  /** It is a message only if the chain before it matches this. */
  onlyAfter?: RegExp;
}

/** What a validator hands to a callback to report failures with. */
export interface Context {
  methods: ReadonlyMap<string, readonly Signature[]>;
  /** The calls whose callbacks are handed one. */
  givenBy: RegExp;
  /** Matches the callee where the callback is declared on its own. */
  usualCallee: RegExp;
  /** The name of its type. */
  type: RegExp;
}

/** How a call places the schemas in its arguments within the data. `same` is at its own place. */
export type Nesting = 'fields' | 'items' | 'values' | 'tuple' | 'forward' | 'same';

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
  /** The functions that give a changed copy of the whole library. */
  derivers?: readonly string[];
  /** The exports whose members are schemas. */
  schemaHolders?: readonly string[];
  functions: ReadonlyMap<string, readonly Signature[]>;
  methods: ReadonlyMap<string, readonly Signature[]>;
  /** Methods that no other library has with a callback first. */
  ownMethods: readonly string[];
  /** The options that hold a message. One with codes is a rule of its own. */
  options: Readonly<Record<string, Codes | undefined>>;
  /** The options that hold messages in another form. */
  optionForms?: Readonly<Record<string, Form>>;
  /** The option whose messages show only where the others have none. */
  fallbackOption?: string;
  /** Parts a key of a table into its `field` and its `rule`, where it may have both. */
  tableKey?: RegExp;
  /** The keys of a table that are no rule. */
  otherKeys?: readonly string[];
  /** The codes of the rules that a table names. */
  ruleCodes?: ReadonlyMap<string, BuiltInCode>;
  /** Matches what it replaces in a message. The first group that matches is the name. */
  placeholder?: RegExp;
  facts?: Facts;
  /** Matches a setting that changes how it prints a label. */
  labelSetting?: RegExp;
  context?: Context;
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
  /** The function that takes a schema type, a name and a function, and makes a method of them. */
  methodAdder?: string;
  /** The names of the types of its schemas. */
  schemaTypes?: RegExp;
  /** The export whose members are the codes of its issues, each under its own name. */
  codeEnum?: string;
  /** Our function that makes a key into a message of this validator. */
  attach: string;
  /** The codes of the issues that a callback adds, by their own `code`. */
  addedCodes: ReadonlyMap<string | null, BuiltInCode>;
}
