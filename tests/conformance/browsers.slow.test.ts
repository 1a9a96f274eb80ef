import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { browsers } from '../support/browsers.ts';
import { serve } from '../support/serve.ts';
import { builtFiles } from '../support/workerd.ts';
import { builds, EVERY_LINK, expectConformance, miniProgram, suiteProgram, threeLinks } from './programs.ts';
import { CALL_ENTRIES, callsProgram, startUpstream } from './upstream.ts';

const imports = Object.fromEntries(
  builtFiles.flatMap(({ specifier, path }) => (specifier ? [[specifier, `/${path}`]] : [])),
);
const finish = (outcomes) => `globalThis.outcomes = await ${outcomes};`;

for (const { label, names, launch } of browsers) {
  if (!launch) {
    const reason = `${label}: none of ${names.join(', ')} is on PATH`;
    test(`${label} is installed`, ({ skip }) => {
      expect(process.env.FAILURE_REQUIRE_BROWSERS, reason).toBeUndefined();
      process.stdout.write(`conformance: SKIPPED ${reason}\n`);
      skip(reason);
    });
    continue;
  }

  describe(label, () => {
    let browser, server, page, script, before;
    beforeAll(async () => {
      browser = await launch();
      server = await serve(({ url }, response) => {
        const file = builtFiles.find(({ path }) => url === `/${path}`);
        const isScript = file !== undefined || url === '/main.js';
        response.writeHead(200, {
          'content-type': isScript ? 'text/javascript' : 'text/html',
          'cache-control': 'no-store',
          'access-control-allow-origin': '*',
          // A sandboxed page has no origin, and touching its localStorage throws.
          ...(url === '/sandboxed' && { 'content-security-policy': 'sandbox allow-scripts' }),
        });
        const html = `<script>${before}</script><script type="importmap">${JSON.stringify({ imports })}</script>
          <script type="module" src="/main.js"></script>`;
        response.end(file ? file.code : isScript ? script : html);
      });
    });
    afterAll(() => Promise.all([browser?.close(), server?.close()]));

    async function open(path, source, setUp, listen = () => {}) {
      [script, before] = [source, setUp];
      await page?.close();
      page = await browser.newPage();
      await listen();
      await page.goto(server.url + path);
    }
    const globalOf = async (name) =>
      (await page.waitForFunction(`globalThis.${name}`, { timeout: 120_000 })).jsonValue();

    test.each(builds)('passes the suite on %s', async (form, build) => {
      await open(
        '/',
        suiteProgram({ isSwitchedOn: true, finish }, build),
        `localStorage.FAILURE_BACKTRACE = '1'`,
      );
      expectConformance(`${label}, failure-web, ${form}`, await globalOf('outcomes'));
    });

    test.each(builds)('passes the suite with only the mini entries, on %s', async (form, build) => {
      await open('/', miniProgram(finish, build), '');
      expectConformance(`${label}, mini alone, ${form}`, await globalOf('outcomes'));
    });

    test.each(CALL_ENTRIES)('calls another service, on %s', async (entries, suffix) => {
      const upstream = await startUpstream();
      await open('/', callsProgram(suffix, upstream, finish), '');
      const outcomes = await globalOf('outcomes');
      await upstream.close();
      expectConformance(`${label}, calls, ${entries}`, outcomes, 10);
    });

    test('passes the suite where localStorage is denied', async () => {
      const probe = 'try { localStorage.length } catch (error) { globalThis.denial = error.name }';
      await open('/sandboxed', suiteProgram({ isSwitchedOn: false, finish }, builds[0][1]), probe);
      expect(await globalOf('denial')).toBe('SecurityError');
      expectConformance(`${label}, failure-web, localStorage denied`, await globalOf('outcomes'));
    });

    test('finds the first frame by name where there is no captureStackTrace', async () => {
      const source = `import { bail } from 'failure-web';
        function caller() { return [bail('a').error.backtrace.frames[0].function]; } globalThis.first = caller();`;
      await open('/', source, `localStorage.FAILURE_BACKTRACE = '1'; delete Error.captureStackTrace`);
      expect(await globalOf('first')).toEqual(['caller']);
    });

    test('the console gets every link as a property that it can unfold', async () => {
      const messages = [];
      await open('/', `${threeLinks('failure-core')} console.log(make());`, '', () =>
        page.on('console', (message) => messages.push(message)),
      );
      const [logged] = await vi.waitFor(() => messages[0].args(), 60_000);
      if (label === 'Firefox') {
        // Firefox sends a snapshot, in which a native error is opaque.
        expect(JSON.stringify(logged.remoteValue())).toMatch(
          /outer text.*middle text.*"cause",\{"type":"error"/,
        );
      } else {
        expect(
          await logged.evaluate((e) => [e.message, e.cause.message, e.cause.cause.message].join()),
        ).toMatch(EVERY_LINK);
      }
    });

    test('an uncaught failure shows its name and message, and carries its causes', async () => {
      const listen = `onerror = (text, ...rest) => { const e = rest[3]; globalThis.seen = [text, e.cause.message, e.cause.cause.message] }`;
      await open('/', `${threeLinks('failure-core')} throw make();`, listen);
      expect(await globalOf('seen')).toEqual([
        expect.stringMatching(/NotFound: outer text$/),
        'middle text',
        'root text',
      ]);
    });
  });
}
