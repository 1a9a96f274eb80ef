/** One piece of work that several entrants do. Each must give the same answer for each input. */
export interface Workload {
  readonly title: string;
  readonly inputs: () => unknown[];
  /** Checked after the timing, so that a branch which the workload never takes stays cold. */
  readonly extraInputs?: unknown[];
  readonly answer: (input: never) => unknown;
  readonly isAsync?: boolean;
  /** For one long operation: how many parts it has. Time is given per part, and allocation not at all. */
  readonly parts?: number;
}

/** What the validation workloads check. */
export interface Person {
  name: string;
  age: number;
}

const numbers = () => Array.from({ length: 1000 }, (_, index) => index);

const threeSteps = {
  inputs: numbers,
  extraInputs: [-1],
  answer: (n: number) => (n < 0 ? 'negative' : n + 3),
};

const validation = (percent: number): Workload => ({
  title: `Validate 100,000 records, ${percent}% invalid (per record)`,
  // A stride of 37 spreads the invalid records through each hundred.
  inputs: () =>
    Array.from({ length: 100_000 }, (_, index): Person => ({
      name: `person ${index}`,
      age: (index * 37) % 100 < percent ? -1 : index % 90,
    })),
  answer: ({ age }: Person) => (age < 0 ? `age ${age} is out of range` : age),
});

const longChain = (links: number): Workload => ({
  title: `${links.toLocaleString('en-US')} links to JSON and back (per link)`,
  inputs: () => [links],
  answer: () => links,
  parts: links,
});

const noUser = { inputs: numbers, answer: (id: number) => `no user ${id}` };

/** What `JSON.stringify` sees in a failure under two contexts. */
export function threeLinks(id: number): object {
  const context = (message: string, cause: object) => ({
    name: 'NotFound',
    kind: 'Context',
    message,
    data: message,
    cause,
  });
  const root = { name: 'NotFound', kind: 'NotFound', message: `no user ${id}`, data: { id } };
  return context('could not render the page', context('could not load the profile', root));
}

export const workloads = {
  classes: {
    title: '20 failure classes, two contexts, find the root',
    inputs: numbers,
    answer: (id: number) => `problem ${id % 20} with ${id}`,
  },
  service: { title: 'A service: three async calls, each with context', ...threeSteps, isAsync: true },
  yield: { title: 'Three yield*', ...threeSteps },
  async: { title: 'Three async yield*', ...threeSteps, isAsync: true },
  return: { title: 'Three steps that succeed, early return', ...threeSteps },
  chain: { title: 'andThen, andThen, map', ...threeSteps },
  'async-chain': { title: 'An async chain of three that succeeds', ...threeSteps, isAsync: true },
  route: { title: 'An error through five functions', ...noUser },
  exit: { title: 'Early exit at the third yield*', inputs: numbers, answer: () => 'negative' },
  error: { title: 'One failure class, two contexts, find the root', ...noUser },
  bail: { title: "bail('text')", inputs: numbers, answer: () => 'text' },
  leave: { title: 'A failure leaving genFn or fallible', ...noUser },
  find: { title: 'findCause on three links', ...noUser },
  json: {
    title: 'JSON.stringify of three links',
    inputs: numbers,
    answer: (id: number) => JSON.stringify(threeLinks(id)),
  },
  response: { title: 'A failure with two contexts, to a response', inputs: numbers, answer: () => 404 },
  plain: { title: 'That failure to plain data, and structuredClone', ...noUser },
  log: {
    title: 'That failure to a log record, and JSON.stringify',
    inputs: numbers,
    answer: (id: number) => `could not render the page: could not load the profile: no user ${id}`,
  },
  retry: {
    title: 'A call that succeeds at once, under retry and a timeout',
    inputs: numbers,
    answer: (n: number) => n + 1,
    isAsync: true,
  },
  'valid-0': validation(0),
  'valid-1': validation(1),
  'valid-10': validation(10),
  'valid-50': validation(50),
  output: {
    title: 'Output of a three-link failure',
    ...noUser,
  },
  'links-1000': longChain(1000),
  'links-10000': longChain(10_000),
} satisfies Record<string, Workload>;

export type WorkloadId = keyof typeof workloads;

/** What a plain `pnpm bench` runs, and the chart shows. */
export const HEADLINES: WorkloadId[] = ['return', 'classes', 'service'];

/** One entrant's way of doing a workload. Only `run` is timed. */
export interface Case {
  readonly run: (input: never) => unknown;
  /** Converts the output of `run` to the workload's expected answer. Omitted when no conversion is needed. */
  readonly read?: (output: never) => unknown;
  readonly setUp?: () => void;
}

/** What an entrant's module exports: its cases by workload and label. */
export type Cases = { [Id in WorkloadId]?: Record<string, Case> };

/** The same cases for each rate of invalid records. */
export function everyRate(cases: Record<string, Case>): Cases {
  return { 'valid-0': cases, 'valid-1': cases, 'valid-10': cases, 'valid-50': cases };
}

/** Creates 20 values, for the workload whose call sites each see many classes. */
export function twenty<T>(make: (index: number) => T): (id: number) => T {
  const made = Array.from({ length: 20 }, (_, index) => make(index));
  return (id) => made[id % 20] as T;
}

/** Follows `cause` to its end, for entrants that have no function to do so. */
export function lastCause(error: { cause?: unknown }): unknown {
  while (error.cause) error = error.cause;
  return error;
}

/** What a peer passes to `mapErr` in place of `context`. */
export const explainAs = (message: string) => (cause: unknown) => ({ message, cause });

export const messageOf = (error: { message: string }) => error.message;
