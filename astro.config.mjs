import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import { defineConfig } from 'astro/config';
import { fileURLToPath } from 'node:url';
import { codeTheme } from './src/book/highlight.ts';
import { bookIntegration, virtualModules } from './src/book/integration.ts';

const unusedLanguages = fileURLToPath(new URL('components/editor/unused-languages.ts', import.meta.url));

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
    plugins: [virtualModules],
    resolve: { alias: { '@codemirror/lang-html': unusedLanguages, '@codemirror/lang-css': unusedLanguages } },
    // Otherwise the dev server meets lazy imports one by one, and reloads the page for each.
    optimizeDeps: {
      entries: ['components/**/*.{ts,tsx}', 'src/typing/type-worker.ts', '!components/prose/**'],
    },
    worker: { format: 'es', plugins: () => [virtualModules] },
    build: { chunkSizeWarningLimit: 5000 },
  },
});
