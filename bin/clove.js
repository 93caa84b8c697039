#!/usr/bin/env node
// Runs on any Node from 20, and gets the real command onto one that has WasmGC and a deep stack.
// This folder is CommonJS because that starts sooner than an ES module.
'use strict';
const path = require('node:path');
const { findNode, isCapable, LaunchError } = require('./find-node.js');
const { relaunch, stackFlags } = require('./relaunch.js');

const hasStackFlag = process.execArgv.some((flag) => /^--stack[-_]size=/.test(flag));

if (hasStackFlag && isCapable(process.versions.node) && !process.env.CLOVE_NODE) {
  require('./start.js');
} else {
  try {
    const flags = hasStackFlag ? process.execArgv : [...process.execArgv, ...stackFlags()];
    relaunch(findNode(), [...flags, path.join(__dirname, 'start.js'), ...process.argv.slice(2)]);
  } catch (error) {
    if (!(error instanceof LaunchError)) throw error;
    console.error(`clove: ${error.message}`);
    process.exitCode = 1;
  }
}
