// What the peers' Workers write by hand, since their libraries have no chain of causes.
export function formatChain(error: Error): string {
  const texts = [];
  for (let link: unknown = error; link; link = (link as Error).cause) texts.push((link as Error).message);
  return texts.join(': ');
}
