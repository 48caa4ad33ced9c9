// Loads the command's part of the bundle, and keeps V8's compiled form of it for the next start.
// Node's own compile cache needs Node 22, and works only on whole files.

const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");
const { cacheFolder } = require("./cache-folder.js");

const BUNDLE = join(__dirname, "../dist/index.js");
const END_OF_COMMAND = "\n// End of the command.";
/** Installed versions mostly get a file each, and old ones are overwritten in time. */
const CACHE_SLOTS = 16;
/** The cache holds what has run so far. Formatting this adds what the first run may have missed. */
const WARM_UP = `#define A 1
struct s { bit<8> a; bit b; } // c
parser p(in s x) { state a { transition select(x.a) { 1: b; } } }
control c() { @a("b") table t { key = { a: exact; } } apply { if (!a[1] == (bit)b) a = f({ 1 }); } }`;

function withFile(path, use) {
  // Opening a pipe would otherwise wait for a writer.
  const file = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    return use(file, fs.fstatSync(file));
  } finally {
    fs.closeSync(file);
  }
}

function readCommand() {
  const bundle = fs.readFileSync(BUNDLE);
  const end = bundle.indexOf(END_OF_COMMAND);
  if (end < 0) throw new Error(`${BUNDLE} is damaged`);
  return bundle.subarray(0, end);
}

function cachePath(code) {
  const folder = !process.env.NODE_DISABLE_COMPILE_CACHE && cacheFolder();
  if (!folder) return undefined;
  return join(folder, `${process.version}-${process.arch}-${code.length % CACHE_SLOTS}`);
}

/**
 * V8 does not check compiled code, and crashes on damaged code. So a cache file holds it twice,
 * after the source that it is for: comparing copies is quicker than any checksum that Node could
 * load.
 */
const pack = (source, compiled) => Buffer.concat([Buffer.from(source), compiled, compiled]);

function unpack(code, packed) {
  const compiled = packed.subarray(code.length, (code.length + packed.length) / 2);
  const isWhole =
    packed.subarray(0, code.length).equals(code) &&
    packed.subarray(code.length + compiled.length).equals(compiled);
  return isWhole ? compiled : undefined;
}

/** A cache file is code, so it must be the user's own. */
function readCache(path, code) {
  try {
    return withFile(path, (file, { uid }) =>
      uid === (process.getuid?.() ?? uid) ? unpack(code, fs.readFileSync(file)) : undefined,
    );
  } catch {
    return undefined;
  }
}

function writeCache(path, makeBytes) {
  const temporary = `${path}.${process.pid}`;
  try {
    fs.accessSync(dirname(path), fs.constants.W_OK);
    fs.writeFileSync(temporary, makeBytes(), { flag: "wx", mode: 0o600 });
    fs.renameSync(temporary, path);
  } catch {
    // Without a cache the next start is only slower.
    try {
      fs.unlinkSync(temporary);
    } catch {
      // It was never made.
    }
  }
}

function evaluate(script) {
  const command = { exports: {} };
  script.runInThisContext()(command, require, __dirname);
  return command.exports;
}

exports.runCli = async () => {
  const code = readCommand();
  const source = code.toString("latin1");
  const path = cachePath(code);
  const cachedData = path && readCache(path, code);
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const exitCode = await evaluate(script).launch(cacheFolder, source);
  if (path && (!cachedData || script.cachedDataRejected)) {
    writeCache(path, () => {
      // Evaluated again, because in a long run V8 forgets the code that ran only at the start.
      evaluate(script).format(WARM_UP);
      return pack(source, script.createCachedData());
    });
  }
  return exitCode;
};
