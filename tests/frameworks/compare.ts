// A program that runs every handler in every framework, and prints what came of each as JSON.
import { chain } from 'failure-core';
import { casesFor, twoCallers } from './handlers.ts';
import { sentToSentry, servers } from './servers.ts';

console.error = () => {};

async function outcomeOf(run, handler) {
  const reported = [];
  const report = (error) => void reported.push(chain(error).map((link) => `${link.name}: ${link.message}`));
  return { answer: await run(handler, report), reported };
}

const throwing = {};
const results = {};
for (const [framework, { own, signal, run }] of Object.entries(servers)) {
  for (const [name, withThrow, withResults] of casesFor(own, signal)) {
    throwing[`${framework}: ${name}`] = await outcomeOf(run, withThrow);
    results[`${framework}: ${name}`] = await outcomeOf(run, withResults);
  }
}
const sent = [];
for (const caller of twoCallers()) sent.push((await sentToSentry(caller)).at(-1));
console.log(JSON.stringify({ throwing, results, sent }));
