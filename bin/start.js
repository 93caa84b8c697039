// Loads the bundled command, in the Node that clove.js chose.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { cacheFolder, isCapable, NEEDED_MAJOR } = require('./find-node.js');

function fail(message) {
  console.error(`clove: ${message}`);
  process.exit(1);
}

const dist = path.join(__dirname, '..', 'dist');
const bundle = path.join(dist, 'cli.js');

if (!isCapable(process.versions.node)) {
  fail(
    `${process.execPath} is Node ${process.versions.node}. Set CLOVE_NODE to Node ${NEEDED_MAJOR} or later.`,
  );
}
if (!fs.existsSync(bundle)) fail('this copy of Clove is not built. Run `npm run build` in it.');

// Node validates what it finds there, and does without a cache that it cannot read or write.
require('node:module').enableCompileCache(path.join(cacheFolder(), 'code'));
const args = process.argv.slice(2);
const isRunning = args[0] === 'run' && require(path.join(dist, 'run.cjs')).startRun(args.slice(1));
if (!isRunning) require(bundle).main(args);
