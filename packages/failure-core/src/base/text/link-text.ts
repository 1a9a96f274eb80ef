import { display } from './display.ts';

/** The message of an aggregate of some errors. */
export const countOf = ({ length }: readonly unknown[]): string =>
  `${length} failure${length === 1 ? '' : 's'}`;

/** The text of one link without its members. An error that is a list reads as an aggregate does. */
export const linkText = (link: unknown): string => {
  try {
    return Array.isArray(link) ? countOf(link) : display(link);
  } catch {
    return display(link); // A revoked proxy.
  }
};
