import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium will not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function onPath(names) {
  const dirs = process.env.PATH.split(delimiter);
  return names.flatMap((name) => dirs.map((dir) => join(dir, name))).find((path) => existsSync(path));
}

function browser(label, names, options) {
  const executablePath = onPath(names);
  const launch = () => puppeteer.launch({ executablePath, headless: true, timeout: 120_000, ...options });
  return { label, names, launch: executablePath && launch };
}

/** Each browser has `launch` only if it is on PATH. */
export const browsers = [
  browser('Chromium', ['chromium', 'chromium-browser'], { browser: 'chrome', args: CHROMIUM_FLAGS }),
  browser('Firefox', ['firefox-esr', 'firefox'], { browser: 'firefox' }),
];
