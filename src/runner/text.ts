// Users' text must stay text: in a terminal, in a workflow's log and in a shell.

// eslint-disable-next-line no-control-regex -- finding control characters is the point
const CONTROL_CHARACTERS = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const withoutControls = (text: string): string =>
  text.replace(
    CONTROL_CHARACTERS,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** One line that holds neither an escape sequence nor a workflow command. */
export function printable(text: string): string {
  return withoutControls(text)
    .replaceAll("##[", "##\\[")
    .replace(/^(\s*):(?=:)/, "$1\\:");
}

export function shellWord(word: string): string {
  if (/^[\w@%+=:,./-]+$/.test(word)) return word;
  const isCmdSafe = process.platform === "win32" && !/["%!$`]/.test(word);
  return isCmdSafe ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A path that no command could take for a flag. */
export const pathWord = (path: string): string =>
  shellWord(path.startsWith("-") ? `./${path}` : path);

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
