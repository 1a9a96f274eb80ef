import { check } from './tester.ts';

check('lazy-context', {
  valid: [
    'save().context("a").context({ id: 1 }).withContext(() => "a");',
    '({ context: use }).context(() => "a");',
  ],
  invalid: [
    ['save().context(() => "a");', 'onResult', { fix: 'save().withContext(() => "a");' }],
    ['saveAsync().context(function () {});', 'onResult', { fix: 'saveAsync().withContext(function () {});' }],
    ['maybe()?.context(() => 1);', 'onResult', { fix: 'maybe()?.withContext(() => 1);' }],
    ['save().context(use);', 'onResult', { suggest: ['useWithContext', 'save().withContext(use);'] }],
    ['new NoUser().context(() => "a");', 'onFailure'],
  ],
});
