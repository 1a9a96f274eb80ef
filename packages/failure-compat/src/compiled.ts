// For compiled code in a package that depends on this one alone, and so cannot import the core under pnpm.
export * from 'failure-core/compiled';
