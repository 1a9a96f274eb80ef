// Captures backtraces, answers a request, and sends errors over the wire.
import {
  deserialize, DeserializeError, deserializeResult, fromError, serialize, type Serialized, type SerializeOptions,
  serializeResult, toError,
} from 'failure-compat';
import {
  backtraceOf, type BacktraceOptions, configureBacktraces, defineFail, downcastRef, err, errorCode, formatChain, ok,
  runMain,
} from 'failure-node';
import { configureFromEnv, type ResponseOptions, toResponse } from 'failure-web';

class NoUser extends defineFail('NoUser', (id: bigint) => `no user ${id}`) {}
const missing = Object.assign(new Error('no such file'), { code: 'ENOENT' });

function find() {
  return new NoUser(7n, { cause: missing });
}

configureFromEnv({});
const on: BacktraceOptions = { enabled: true, limit: 4, sampleRate: 1 };
configureBacktraces(on);
const error = find().context('lookup failed');
console.log(backtraceOf(error)?.frames[0]?.function, [error, null].map(errorCode).join());

const withFrames: SerializeOptions = { backtrace: true };
const sent: Serialized = JSON.parse(JSON.stringify(serialize(error, withFrames)));
const back = deserialize(sent, [NoUser]).unwrap();
console.log(sent.version, formatChain(back), downcastRef(back, NoUser)?.data, backtraceOf(back)?.frames[0]?.function);
console.log(JSON.stringify(serialize(error)));
console.log(deserializeResult(serializeResult(ok(new Map([[1, new Date(5)]])))).unwrap());
console.log(downcastRef(deserializeResult(null).unwrapErr(), DeserializeError)?.data.reason);
console.log([error].map(toError).map(fromError)[0] === error, fromError(new AggregateError(['a'])).kind);

const options: ResponseOptions = { status: 404, expose: ['causes'] };
console.log(await toResponse(error, options).text());
await runMain(async () => err(error).orElse(() => ok()));
