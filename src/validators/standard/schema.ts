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

/** Without Standard Schema's types: old Zod, old Yup, TypeBox, and a class. Any other is `unknown`. */
export type InferOutput<Schema> = Schema extends StandardSchema
  ? Types<Schema>['output']
  : Schema extends { readonly _output: infer Output }
    ? Output
    : Schema extends { readonly __outputType: infer Output }
      ? Output
      : Schema extends { readonly static: infer Output }
        ? Output
        : Schema extends abstract new (
              ...args: never
            ) => infer Output
          ? Output
          : unknown;

export type InferInput<Schema> = Schema extends StandardSchema
  ? Types<Schema>['input']
  : Schema extends { readonly _input: infer Input }
    ? Input
    : InferOutput<Schema>;
