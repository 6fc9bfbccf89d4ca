#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { baseOf, serveSite } from './serve-site.mjs';

const HELP = `Serves the Stepwise textbook on this computer.

Usage: stepwise-dsa [options]

  --port N      The port to listen on (default 4321; 0 picks a free one)
  --host NAME   The address to listen on (default 127.0.0.1; 0.0.0.0 shares it with your network)
  --version     Print the version
  --help        Print this text`;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readOptions() {
  const options = {
    port: { type: 'string', short: 'p', default: '4321' },
    host: { type: 'string', default: '127.0.0.1' },
    version: { type: 'boolean', short: 'v' },
    help: { type: 'boolean', short: 'h' },
  };
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(`${error.message}\nRun stepwise-dsa --help for the options.`);
  }
}

async function serve({ port, host }) {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    fail(`The port must be a whole number from 0 to 65535, not "${port}".`);
  const site = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(`${site}/book.json`)) fail('The book has not been built. Run npm run build first.');
  try {
    const server = await serveSite(site, Number(port), host);
    const name = ['127.0.0.1', '0.0.0.0'].includes(host)
      ? 'localhost'
      : host.includes(':')
        ? `[${host}]`
        : host;
    console.log(
      `Stepwise is at http://${name}:${server.address().port}${baseOf(site)}\nPress Ctrl+C to stop.`,
    );
  } catch (error) {
    fail(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop the program that has it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: ${error.message}`,
    );
  }
}

const options = readOptions();
if (options.help) console.log(HELP);
else if (options.version)
  console.log(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version);
else await serve(options);
