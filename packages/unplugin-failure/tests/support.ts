import { transformSync } from 'esbuild';
import * as core from 'failure-core';
import * as helpers from 'failure-core/compiled';
import { Project } from '../src/project.ts';

/** The compiled text of a file in a project, or `undefined` if it is left as it is. */
export function compile(source, { file = 'src/app.ts', host = {}, ...options } = {}) {
  return Object.assign(new Project(options), { root: '/project' }).compile(source, `/project/${file}`, host);
}

/** Runs a module, and gives its exports. */
export function load(source, loader = 'ts') {
  const { code } = transformSync(source, {
    loader,
    format: 'cjs',
    target: 'es2022',
    jsxFactory: 'h',
    jsxFragment: '"fragment"',
  });
  const module = { exports: {} };
  new Function('module', 'exports', 'require', `'use strict'; ${code.replace(/^#!.*/, '')}`)(
    module,
    module.exports,
    (name) => (name.endsWith('/compiled') ? helpers : core),
  );
  return module.exports;
}

export const IMPORTS = `import { all, allAsync, asyncResult, attempt, attemptAsync, attemptAsyncFn, attemptFn, bail, defineFail, ensure, err, errAsync, Failure, fallible, gen, genFn, ok, okAsync, okOr } from 'failure-core';`;
