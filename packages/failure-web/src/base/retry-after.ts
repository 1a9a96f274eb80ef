// Reads a `Retry-After` header (RFC 9110, sections 5.6.7 and 10.2.3). `Date.parse` will not do: it takes `-1` for a
// date, and reads the form that names no zone as local time.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `Sun, 06 Nov 1994 08:49:37 GMT`, or the obsolete `Sunday, 06-Nov-94 08:49:37 GMT`. */
const IN_GMT = /^\w+, (?<day>\d\d)[ -](?<month>\w+)[ -](?<year>\d{4}|\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/;
/** The obsolete `Sun Nov  6 08:49:37 1994`, which is in GMT too. */
const ASCTIME = /^\w{3} (?<month>\w+) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/;

/** A year of two digits is the one that lies at most 50 years ahead. */
function fullYear(digits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return digits.length > 2 ? Number(digits) : latest - ((latest - Number(digits)) % 100);
}

function timeOf(date: string): number {
  const { day = '', month = '', year = '', time } = (IN_GMT.exec(date) ?? ASCTIME.exec(date))?.groups ?? {};
  const padded = (part: string | number) => String(part).trim().padStart(2, '0');
  // Every engine parses this one form alike, and gives NaN for a part that is missing or out of range.
  return time
    ? Date.parse(`${fullYear(year)}-${padded(MONTHS.indexOf(month) + 1)}-${padded(day)}T${time}Z`)
    : NaN;
}

/** The wait in milliseconds, which is 0 for a date in the past, or `undefined` if the header is missing or invalid. */
export function retryAfterOf(header: string): number | undefined {
  if (!header) return undefined;
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Math.max(0, timeOf(header) - Date.now());
  return Number.isFinite(ms) ? ms : undefined;
}
