// What the compile step tells the trace store about a value that a function returns. Compiled code has these as a
// sum of numbers, so a number keeps its meaning for good.

/** It was taken from a parameter, so it may have a true trace from before this call. */
export const FROM_PARAMETER = 1;
/** It is in a variable that was also passed to another function, which may have added steps of its own. */
export const PASSED_AS_ARGUMENT = 2;
/** It is also kept in a field, a collection or a variable that outlives this call. */
export const STORED = 4;
/** The function is async, so other requests may have run since it began. */
export const IN_ASYNC_FUNCTION = 8;
