// Hands this process over to another Node.
'use strict';
const fs = require('node:fs');

const WANTED_STACK_KB = 7000;

/** V8 crashes, rather than throws, if it is promised more stack than the system gives. */
function stackFlag() {
  let limits = '';
  try {
    limits = fs.readFileSync('/proc/self/limits', 'utf8');
  } catch {
    // Not Linux: macOS and Windows give Node 8 MB.
  }
  const bytes = Number(/^Max stack size\s+(\d+)/m.exec(limits)?.[1] ?? Infinity);
  return `--stack-size=${Math.min(WANTED_STACK_KB, Math.floor((bytes / 1024) * 0.86))}`;
}

function relaunch(node, args) {
  if (process.execve && process.platform !== 'win32') process.execve(node, [node, ...args], process.env);
  else standInFor(require('node:child_process').spawn(node, args, { stdio: 'inherit' }), node);
}

/** Passes signals down to the child, and its way of ending back up. */
function standInFor(child, node) {
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  // A terminal sends Ctrl-C to the child as well, which must not get it twice.
  process.on('SIGINT', () => require('node:tty').isatty(0) || child.kill('SIGINT'));
  child.on('error', (error) => {
    console.error(`clove: cannot start ${node}: ${error.message}`);
    process.exit(1);
  });
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.exitCode = 1;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** Programs run on stacks that can be suspended, and V8 reuses only those under 4 MB. */
function stackFlags() {
  // The core module was validated when it was built, and a program uses little of it.
  return [stackFlag(), '--wasm-stack-switching-stack-size=4000', '--wasm-lazy-validation'];
}

module.exports = { relaunch, stackFlags };
