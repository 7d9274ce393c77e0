// Installs the dependencies if any is missing or differs from the lock file. It needs only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fromRoot, root } from './paths.mjs';

const readJson = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));

const { dependencies, devDependencies } = readJson('package.json');
const { packages: locked } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(fromRoot(manifest)) && readJson(manifest).version === locked[folder]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // Without scripts, because `prepare` would build, and every caller builds next.
  const install = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund';
  process.exitCode = spawnSync(install, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
}
