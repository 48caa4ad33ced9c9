require("../dist/index.js")
  .runAction()
  .then((code) => (process.exitCode = code));
