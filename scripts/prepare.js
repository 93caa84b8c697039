// npm's `prepare` step. Plain JavaScript, as it may start before a capable Node is installed.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

// For `npm install --global git+...`, npm prepares a clone without installing the clone's dependencies.
const command = fs.existsSync('node_modules/typescript') ? 'run build' : 'ci --include=dev';
try {
  execSync(`npm ${command} --prefix=. --global=false`, { stdio: 'inherit' });
} catch {
  process.exitCode = 1;
}
