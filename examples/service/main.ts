import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { runMain, shutdownSignal } from 'failure-node';
import { createApp } from './app.ts';
import { openDatabase } from './database.ts';
import { startTaxService } from './tax-service.ts';

await runMain(async () => {
  const db = await openDatabase();
  const taxService = await startTaxService();
  const options = {
    fetch: createApp(db, taxService.url).fetch,
    hostname: '127.0.0.1',
    port: Number(process.env.PORT ?? 3000),
  };
  const server = serve(options, ({ port }) => console.log(`listening on http://127.0.0.1:${port}`));

  // On Ctrl-C the requests that are under way finish first. A second Ctrl-C does not wait for them.
  await once(shutdownSignal(), 'abort');
  await once(server.close(), 'close');
  await taxService.close();
  await db.close();
});
