/** The part of a Standard Schema's issue that every vendor has. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output, Found = StandardIssue> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Found[] };

/** A schema of any library that follows version 1 of Standard Schema. */
export interface StandardSchema<Input = unknown, Output = Input, Found = StandardIssue> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
    ) => StandardResult<Output, Found> | Promise<StandardResult<Output, Found>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Types<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>;

export type InferInput<Schema extends StandardSchema> = Types<Schema>['input'];
export type InferOutput<Schema extends StandardSchema> = Types<Schema>['output'];

/** A schema of Zod before 3.24, which is no Standard Schema. */
export interface OldZodSchema<Input = unknown, Output = unknown> {
  readonly _input: Input;
  readonly _output: Output;
  safeParseAsync(input: unknown): Promise<unknown>;
}

/** The output of a schema that only an adapter can run: of old Yup, of TypeBox, or a class. */
export type AdaptedOutput<Schema> = Schema extends { readonly __outputType: infer Output }
  ? Output
  : Schema extends { Check(value: unknown): value is infer Output }
    ? Output
    : Schema extends abstract new (
          ...args: never
        ) => infer Output
      ? Output
      : unknown;
