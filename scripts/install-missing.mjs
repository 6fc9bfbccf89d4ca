// Runs on the system's Node before anything is installed, so it imports no package.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled() {
  const { packages } = read('package-lock.json');
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (path === '' || optional) return true;
    return existsSync(`${path}/package.json`) && read(`${path}/package.json`).version === version;
  });
}

if (!isInstalled()) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    shell: true,
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
