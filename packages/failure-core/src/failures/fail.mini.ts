// `Fail` and `Context` without backtraces, and with plainer JSON. Their types and docs are those of fail.ts.
import { CONTEXT, display, FAIL, hasFailRole, hide, read, readText } from 'failure-internal';
import type { FailOptions } from './fail.ts';
import { inheritFromError } from './inherit.ts';

export class Fail {
  declare name: string;
  declare kind: string;
  declare message: string;
  declare data: unknown;
  declare cause: unknown;

  static readonly '~base': object = /* @__PURE__ */ inheritFromError(this);

  constructor(kind: string, message: string, data?: unknown, options?: FailOptions) {
    this.name = kind;
    this.kind = kind;
    this.message = message;
    this.data = data;
    if (options?.cause !== undefined) this.cause = options.cause;
  }

  get stack(): string {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- `toString` is inherited from Error
    return String(this);
  }

  set stack(text: string) {
    hide(this, 'stack', text);
  }

  context(value: unknown): Context {
    return new Context(value, { cause: this });
  }

  toJSON(): unknown {
    const { cause } = this;
    const isForeign = cause && !read(cause, '~role');
    return { ...this, cause: isForeign ? { name: readText(cause, 'name'), message: display(cause) } : cause };
  }

  get '~role'(): symbol {
    return FAIL;
  }
}

export class Context extends Fail {
  constructor(value: unknown, options?: FailOptions) {
    super('Context', display(value), value, options);
    this.name = readText(options?.cause, 'name') ?? 'Context';
  }

  map(change: (value: unknown) => unknown): Context {
    return new Context(change(this.data), { cause: this.cause });
  }

  override get '~role'(): symbol {
    return CONTEXT;
  }
}

export const isFail = hasFailRole;
