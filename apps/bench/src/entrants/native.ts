import { type Cases, everyRate, lastCause, messageOf, type Person, twenty } from '../workloads.ts';

class Typed extends Error {
  readonly data: unknown;
  constructor(message: string, data: unknown) {
    super(message);
    this.data = data;
  }
}

function step(n: number): number {
  if (n < 0) throw new Error('negative');
  return n + 1;
}

function find(id: number): never {
  throw new Typed(`no user ${id}`, { id });
}

type Find = (id: number) => never;

function load(find: Find, id: number): never {
  try {
    find(id);
  } catch (cause) {
    throw new Error('could not load the profile', { cause });
  }
}

function render(find: Find, id: number): never {
  try {
    load(find, id);
  } catch (cause) {
    throw new Error('could not render the page', { cause });
  }
}

/** Throws an error, wraps it twice on its way up, and finds the root. */
const thrownBy = (find: Find) => ({
  run(id: number) {
    try {
      render(find, id);
    } catch (error) {
      return lastCause(error as Error);
    }
  },
  read: messageOf,
});

const second = (id: number): number => Number(find(id)) + 1;
const third = (id: number) => second(id) + 1;
const fourth = (id: number) => third(id) + 1;
const fifth = (id: number) => fourth(id) + 1;

function check(person: Person): Person {
  if (person.age < 0) throw new Typed(`age ${person.age} is out of range`, { age: person.age });
  return person;
}

const explain = (error: Error) =>
  new Error('could not render the page', {
    cause: new Error('could not load the profile', { cause: error }),
  });
const classes = twenty(() => class extends Typed {});

export const cases: Cases = {
  return: {
    'native throw': {
      run(n: number) {
        try {
          return step(step(step(n)));
        } catch (error) {
          return (error as Error).message;
        }
      },
    },
  },
  error: {
    'native throw': thrownBy(find),
    'native errors, not thrown': {
      run: (id: number) => lastCause(explain(new Typed(`no user ${id}`, { id }))),
      read: messageOf,
    },
  },
  route: {
    'native throw': {
      run(id: number) {
        try {
          return fifth(id);
        } catch (error) {
          return error;
        }
      },
      read: messageOf,
    },
  },
  classes: {
    'native throw': thrownBy((id) => {
      throw new (classes(id))(`problem ${id % 20} with ${id}`, { id });
    }),
    'native errors, not thrown': {
      run: (id: number) => lastCause(explain(new (classes(id))(`problem ${id % 20} with ${id}`, { id }))),
      read: messageOf,
    },
  },
  ...everyRate({
    'native throw': {
      run(person: Person) {
        try {
          return check(person);
        } catch (error) {
          return error;
        }
      },
      read: (outcome: Person | Error) => (outcome instanceof Error ? outcome.message : outcome.age),
    },
  }),
};
