import { defineFail } from 'failure-core';

export class BadCount extends defineFail('BadCount', (text: string) => `${text} is not a count`) {}
export class NoItem extends defineFail('NoItem', 'there is no such item') {}
export class NoStock extends defineFail('NoStock', (data: { left: number }) => `only ${data.left} left`) {}

/** The message and data of these are public. Any other error is thrown at a boundary, and logged as unexpected. */
export const shopErrors = { 400: BadCount, 404: NoItem, 409: NoStock } as const;
