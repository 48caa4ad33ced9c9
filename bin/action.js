import { runAction } from "../dist/index.js";

process.exitCode = await runAction();
