import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import { defineConfig } from 'astro/config';
import { codeTheme } from './src/book/highlight.ts';
import { noteBundled } from './src/build/bundled.ts';
import { bookIntegration } from './src/build/integration.ts';
import { trimSandpack } from './src/build/sandpack.ts';
import { virtualModules } from './src/build/virtual-modules.ts';

export default defineConfig({
  base: process.env.STEPWISE_BASE ?? '/',
  outDir: process.env.STEPWISE_OUT ?? 'dist',
  trailingSlash: 'ignore',
  devToolbar: { enabled: false },
  // Astro's default drops the space between an element and text on the next line.
  compressHTML: true,
  markdown: { shikiConfig: { theme: codeTheme } },
  integrations: [mdx(), react(), bookIntegration],
  vite: {
    plugins: [virtualModules, trimSandpack, noteBundled()],
    // Otherwise the dev server meets lazy imports one by one, and reloads the page for each.
    optimizeDeps: {
      entries: ['components/**/*.{ts,tsx}', 'src/type-checker/type-worker.ts', '!components/prose/**'],
    },
    worker: { format: 'es', plugins: () => [virtualModules, noteBundled()] },
    build: { chunkSizeWarningLimit: 5000 },
  },
});
