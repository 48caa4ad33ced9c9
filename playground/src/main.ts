// Connects the parts of the page.

import { withoutDefaults } from "../../src/format/infer/infer-options.js";
import { byId } from "./dom.js";
import { listenForFiles, readText } from "./files.js";
import { InputError } from "./input-error.js";
import { readFragment, writeFragment } from "./link.js";
import { Notice } from "./notice.js";
import { OptionsPanel } from "./options-panel.js";
import { ResultPane } from "./result-pane.js";
import SAMPLE from "./sample.p4?raw";
import { SourcePane } from "./source-pane.js";
import { WorkerClient } from "./worker/client.js";

const TYPING_PAUSE_MS = 120;
const PATIENCE_MS = 400;
/** Beside the options, both panes still show 100 columns. */
const ROOM_FOR_OPTIONS = "(min-width: 2000px)";
const BY_HAND = "Select the text and copy it yourself.";

const notice = new Notice();
const worker = new WorkerClient();
const source = new SourcePane(onChange);
const result = new ResultPane(source.view);
const panel = new OptionsPanel(onChange);
let timer: number | undefined;

function onChange(): void {
  // The address must not promise a link to something other than what is shown.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  worker.cancel();
  result.showWaiting();
  clearTimeout(timer);
  timer = setTimeout(reformat, TYPING_PAUSE_MS);
}

function reformat(): void {
  timer = setTimeout(() => result.showSlow(), PATIENCE_MS);
  worker.run({ task: "format", source: source.text, options: panel.options }, (reply) => {
    clearTimeout(timer);
    if ("result" in reply) {
      source.showProblems(reply.result.warnings, "warning");
      result.show(reply.result);
    } else if ("mistake" in reply) {
      source.showProblems([reply.mistake], "error");
      result.showFailure(`Not formatted: see the error on line ${reply.mistake.line}`);
    } else {
      source.showProblems([], "error");
      result.showFailure(`Internal error: ${reply.crash}`);
    }
  });
}

function fit(): void {
  clearTimeout(timer);
  result.showWaiting();
  notice.tell("Trying the options on the source…");
  worker.run({ task: "fit", source: source.text, options: panel.options }, (reply) => {
    if ("result" in reply) {
      panel.replace(reply.result);
      notice.tell("The options are now those that suit the source best.");
    } else {
      const cause = "mistake" in reply ? "Correct the error in the source first." : reply.crash;
      notice.warn(`The options could not be fitted. ${cause}`);
      reformat();
    }
  });
}

async function copy(text: string, what: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notice.tell(`Copied ${what}.`);
  } catch {
    notice.warn(`The browser did not allow copying. ${otherwise}`);
  }
}

function copyResult(): Promise<void> {
  const lineEnd = panel.options.lineEnding === "crlf" ? "\r\n" : "\n";
  return copy(result.text.replaceAll("\n", lineEnd), "the result", BY_HAND);
}

async function copyLink(): Promise<void> {
  const options = withoutDefaults(panel.options);
  history.replaceState(null, "", await writeFragment({ source: source.text, options }));
  await copy(location.href, "a link to this source and these options", "It is in the address bar.");
}

async function openLink(fragment: string): Promise<void> {
  if (fragment === "") return;
  const shared = await readFragment(fragment);
  source.replace(shared.source);
  panel.replace(shared.options);
  history.replaceState(null, "", fragment);
  if (shared.mistakes.length > 0) {
    notice.warn(`Some options in this link were left out: ${shared.mistakes.join("; ")}`);
  }
}

function reportFailure(error: unknown): void {
  notice.warn(error instanceof InputError ? error.message : `Internal error: ${String(error)}`);
}

function showOptions(areShown: boolean): void {
  byId("options").hidden = !areShown;
  byId("toggle-options").setAttribute("aria-expanded", String(areShown));
}

byId("toggle-options").onclick = () => showOptions(byId("options").hidden !== false);
byId("fit").onclick = fit;
byId("reset").onclick = () => panel.replace({});
byId("load-sample").onclick = () => source.replace(SAMPLE);
byId("copy-config").onclick = () => copy(panel.config, "the config", BY_HAND);
byId("copy-result").onclick = copyResult;
byId("copy-link").onclick = () => copyLink().catch(reportFailure);
onhashchange = () => openLink(location.hash).catch(reportFailure);
listenForFiles((file) => readText(file).then((text) => source.replace(text), reportFailure));

showOptions(matchMedia(ROOM_FOR_OPTIONS).matches);
const firstFragment = location.hash;
source.replace(SAMPLE);
openLink(firstFragment).catch(reportFailure);
