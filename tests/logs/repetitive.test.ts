import { serialize, toLog, toPlain } from 'failure-compat';
import { toResponse } from 'failure-web';
import { testRepetitiveText } from './repetitive-contract.ts';

testRepetitiveText({ toResponse, toPlain, logs: { toLog, serialize, 'JSON.stringify': JSON.stringify } });
