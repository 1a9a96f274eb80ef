import { cloudflareTest } from '@cloudflare/vitest-pool-workers';
import failure from 'unplugin-failure/vite';

export default { plugins: [failure(), cloudflareTest({ wrangler: { configPath: './wrangler.jsonc' } })] };
