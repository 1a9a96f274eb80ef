// Uses what this release added to the full entries.
import { fromPlain, InvalidInput, type LogRecord, type PlainResult, toLog, toPlain } from 'failure-compat';
import { _clientView, andThenAsync, defineFail, err, ok, okAsync, report, type Result, withoutContext } from 'failure-core';
import { toResponse } from 'failure-web/response';

class Gone extends defineFail('Gone', (id: number) => `${id} is gone`, { help: (id) => `add ${id}` }) {}
const find = (id: number): Result<string, Gone> => (id === 1 ? ok('root') : err(new Gone(id, { cause: new Error('no row in the table') })));

const plain: PlainResult<string, Gone> = toPlain(find(2).context('private'), [Gone]);
const back: Result<string, Gone> = fromPlain(plain, [Gone]);
console.log(JSON.stringify(plain), back.unwrapErr() instanceof Gone, await fromPlain(toPlain(okAsync(1))).map(String).unwrap());
console.log(await andThenAsync(find(1), (name) => okAsync(name.length)).unwrap());

const error = find(2).context('no user').unwrapErr();
console.log(withoutContext(error).data, report(error).split('\n').at(-1));
console.log(await toResponse(error, { status: { Gone: 410 } }).text());

const written: LogRecord = { name: 'Mine', message: 'written by hand', stack: '' };
const { name, kind, message, data }: LogRecord = toLog(error);
console.log(written.name, name, kind, message, data);
console.log(new InvalidInput([{ message: 'is no number', path: [{ key: 'items' }, 0] }]).errors.join());

const native = new Error('cannot reach https://app:pw@db.test/?a=1');
const view = _clientView(new Gone(3, { cause: native }));
console.log(view.message(native), view.message(native, true), view.lines([native]).join(), view.isTainted([native.message]), view.isTainted([3]));
console.log(JSON.stringify(view.json({ native, id: 3n })));
