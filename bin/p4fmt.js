#!/usr/bin/env node
require("./load-command.js")
  .runCli()
  .then((code) => (process.exitCode = code));
