const fs = require("node:fs");
const { dirname, isAbsolute, join } = require("node:path");

/** Makes the folder if need be, but never inside another user's, as root would under `sudo`. */
function makeOwn(folder) {
  const status = fs.statSync(folder, { throwIfNoEntry: false });
  if (status) return status.isDirectory() && status.uid === (process.geteuid?.() ?? status.uid);
  const parent = dirname(folder);
  if (parent === folder || !(isShared(parent) || makeOwn(parent))) return false;
  fs.mkdirSync(folder, { mode: 0o700 });
  return true;
}

/** A folder such as /tmp, in which everyone may keep their own. */
const isShared = (folder) => fs.existsSync(folder) && (fs.statSync(folder).mode & 0o002) !== 0;

/** The folder for all that p4fmt keeps between runs. Nothing if the user cannot have one of their own. */
exports.cacheFolder = () => {
  const { HOME, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  if (!caches || !isAbsolute(caches)) return undefined;
  const folder = join(caches, "p4fmt");
  try {
    return makeOwn(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
};
