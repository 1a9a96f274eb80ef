import process from 'node:process';

/** Shows progress on stderr: one line that rewrites itself on a terminal, and a line per tenth elsewhere. */
export function showProgress(done: number, total: number, name: string): void {
  const text = `[${done + 1}/${total}] ${name}`;
  if (process.stderr.isTTY) process.stderr.write(`\x1b[2K${text}\r`);
  else if (done % Math.ceil(total / 10) === 0) process.stderr.write(`${text}\n`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\x1b[2K');
}
