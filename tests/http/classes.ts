// The failures that the client and the server share.
import { defineEnum, defineFail } from 'failure-core/mini';

export class NoUser extends defineFail('NoUser', (data) => `no user ${data.id}`) {}
export class Impostor extends defineFail('NoUser', (_) => 'private') {}
export class Down extends defineFail('Down', (_) => 'private') {}
export const Port = defineEnum('Port', { Busy: 'busy' });
export const status = { NoUser: 404, Busy: 503, InvalidInput: 422, Down: 502 };
