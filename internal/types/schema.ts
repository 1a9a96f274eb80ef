// The parts of the Standard Schema interface that `validate` and `readJson` need.

/** One thing that is wrong with an input, as the schema's library wrote it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** An issue as it is sent. It also has the library's other fields that JSON can carry. */
export type PlainIssue = { message: string; path?: (string | number)[] };

/** What a schema returns for an input. */
export type SchemaOutcome =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A Standard Schema whose output is `T`. */
export interface Schema<T> {
  readonly '~standard': {
    readonly validate: (input: unknown) => SchemaOutcome | Promise<SchemaOutcome>;
    readonly types?: { readonly output: T } | undefined;
  };
}
