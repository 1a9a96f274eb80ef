// `toResponse` alone: no stack capture, and no effect at import.
export { type ResponseOptions, toResponse } from './to-response.ts';
