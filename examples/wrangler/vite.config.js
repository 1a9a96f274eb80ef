import { cloudflare } from '@cloudflare/vite-plugin';
import failure from 'unplugin-failure/vite';

export default { plugins: [failure(), cloudflare({ inspectorPort: false })] };
