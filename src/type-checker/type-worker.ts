import declarations from 'virtual:type-libraries';
import type { Library } from '../engine/program.ts';
import { fetchJson } from '../links/urls.ts';
import { createTypeService, type Query } from './service.ts';

const ready = fetchJson<Library>('library.json').then((library) => createTypeService(declarations, library));

addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Query>) => {
  port.postMessage(await ready.then((answer) => answer(data)).catch(() => undefined));
});
