export { app as default } from './app.ts';
export { Stock } from './stock.ts';
