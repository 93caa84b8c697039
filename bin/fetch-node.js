// Puts an npm package that holds Node into the cache.
'use strict';
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const NPM_FLAGS = [
  '--ignore-scripts',
  '--no-save',
  '--no-bin-links',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

function runOrThrow(command, args, options) {
  const result = spawnSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    ...options,
  });
  if (result.status !== 0) throw result.error ?? new Error(result.stderr.trim() || `${command} failed`);
}

/** Installs into a scratch folder and then renames, so that no other process sees half a package. */
function fetchNode({ name, major, folder, nodeInPackage }) {
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const scratch = fs.mkdtempSync(`${folder}.partial-`);
  try {
    // Under `npx` or `npm run`, the environment points npm at the user's project; these flags point it back.
    const here = ['--prefix=.', '--global=false'];
    runOrThrow('npm', ['install', ...here, ...NPM_FLAGS, `${name}@${major}`], {
      cwd: scratch,
      shell: process.platform === 'win32',
    });
    const installed = path.join(scratch, 'node_modules', name);
    const executable = nodeInPackage(installed);
    if (!executable) throw new Error('the package holds no Node');
    runOrThrow(executable, ['--version']);
    publish(installed, folder, nodeInPackage);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function publish(installed, folder, nodeInPackage) {
  try {
    fs.renameSync(installed, folder);
  } catch {
    // What is in the way is another process's finished copy, or a damaged one.
    if (nodeInPackage(folder)) return;
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(installed, folder);
  }
}

module.exports = { fetchNode };
