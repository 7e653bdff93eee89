// Installs a package's dependencies unless they already match its lockfile.
// Usage: node scripts/setup.js [folder]
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';

function packagesIn(lockfile) {
  const path = join(folder, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const current = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!current) {
  console.error('Installing dependencies…');
  // Without --ignore-scripts, `prepare` would build the package and call this script again.
  // The other flags undo what `npm pack --dry-run` or NODE_ENV=production would pass down.
  execSync('npm ci --ignore-scripts --include=dev --no-dry-run --no-audit --no-fund', {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
}
