#!/usr/bin/env node
// Loads only the first part of the bundle. The rest is the Action's, and slow to read.
const { closeSync, openSync, readSync } = require("node:fs");
const { compileFunction } = require("node:vm");

const filename = `${__dirname}/../dist/index.js`;
const file = openSync(filename, "r");
const start = Buffer.allocUnsafe(512 * 1024);
readSync(file, start);
closeSync(file);
const code = start.toString("latin1", 0, start.indexOf("\n// End of the command."));
const bundle = {};
compileFunction(code, ["module", "require", "__dirname"], { filename })(bundle, require, __dirname);
bundle.exports.runCli().then((exitCode) => (process.exitCode = exitCode));
