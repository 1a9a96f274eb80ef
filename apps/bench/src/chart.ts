import type { Run } from './run.ts';
import { figure, rowsOf } from './table.ts';
import { HEADLINES, type WorkloadId, workloads } from './workloads.ts';

const WIDTH = 760;
const LABELS = 240;
const BARS = 430;
const ROW = 22;

/** One panel of bars on a linear scale of its own. */
function panel({ rows }: Run, id: WorkloadId, top: number): { svg: string; bottom: number } {
  const group = rowsOf(rows, id);
  const slowest = Math.max(...group.map(({ ns }) => ns));
  const bars = group.map(({ label, ns }, index) => {
    const y = top + (index + 1) * ROW;
    const length = Math.max(2, Math.round((ns / slowest) * BARS));
    const [fill, weight] = label.startsWith('failure') ? ['#c2410c', 'bold'] : ['#94a3b8', 'normal'];
    return (
      `<g font-weight="${weight}"><text x="${LABELS - 8}" y="${y}" text-anchor="end">${label}</text>` +
      `<rect x="${LABELS}" y="${y - 12}" width="${length}" height="15" fill="${fill}"/>` +
      `<text x="${LABELS + length + 6}" y="${y}">${figure(ns)} ns</text></g>`
    );
  });
  const title = `<text x="16" y="${top}" font-size="14" font-weight="bold">${workloads[id].title}</text>`;
  return { svg: [title, ...bars].join('\n'), bottom: top + (group.length + 2) * ROW };
}

/** The README's chart. It has a background of its own, so it reads on a dark page too. */
export function drawChart(run: Run): string {
  let top = 28;
  const panels = HEADLINES.map((id) => {
    const { svg, bottom } = panel(run, id, top);
    top = bottom;
    return svg;
  });
  const height = top + 4;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#0f172a">`,
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    ...panels,
    `<text x="16" y="${top - 10}" fill="#475569">Time per operation, shorter is better. Each panel has its own scale. Node ${run.version}.</text>`,
    '</svg>\n',
  ].join('\n');
}
