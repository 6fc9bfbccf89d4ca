// npm runs `prepare` before packing and when installing from a git URL, which both need
// the built book. It also runs it after an install in the checkout, which does not.
import { execSync } from 'node:child_process';

const { npm_command: command, INIT_CWD: startedIn = '' } = process.env;
const isOwnInstall =
  ['ci', 'install', 'uninstall', 'update'].includes(command) && startedIn.startsWith(process.cwd());

if (!isOwnInstall) {
  // To stderr, because `npm pack` prints the tarball's name on stdout.
  execSync('npm run build && npm run build:module', {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, STEPWISE_BASE: '/' },
  });
}
