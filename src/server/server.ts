import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type InitializeResult,
  type Range,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type TextDocumentIdentifier,
  TextDocuments,
  type TextEdit,
  type WorkspaceFolder,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import type { LineRange } from "../format/ranges.js";
import type { Outcome } from "../runner/job.js";
import { causeOf } from "../workspace/files/file-error.js";
import { findingsOf } from "./diagnostics.js";
import { completedAt } from "./on-type.js";
import { Publisher } from "./publisher.js";
import { textEdits } from "./text-edits.js";
import { SETTINGS_FILES, Workspace, isSettingsFile } from "./workspace.js";

/** How long typing must pause, in milliseconds, before the diagnostics are renewed. */
const TYPING_PAUSE = 150;

const CAPABILITIES: ServerCapabilities = {
  // Whole texts, since edits made for a copy that has drifted from the buffer would delete code.
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: { rangesSupport: true },
  documentOnTypeFormattingProvider: { firstTriggerCharacter: "}", moreTriggerCharacter: [";"] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Answers an editor's requests. The tab settings that come with them are ignored. */
export class Server {
  private readonly workspace = new Workspace();
  private readonly documents = new TextDocuments(TextDocument);
  private readonly publisher: Publisher;
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly connection: Connection) {
    this.publisher = new Publisher(connection);
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));

    documents.onDidChangeContent(({ document }) => {
      if (this.publisher.hasShown(document.uri)) this.diagnoseSoon(document);
      else this.diagnose(document);
    });
    documents.onDidClose(({ document }) => this.forget(document));
    documents.onDidSave(() => this.diagnoseAll());
    connection.onDidChangeWatchedFiles(() => this.diagnoseAll());

    connection.onDocumentFormatting(({ textDocument }) => this.format(textDocument));
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.format(textDocument, [linesOf(range)]),
    );
    connection.onDocumentRangesFormatting(({ textDocument, ranges }) =>
      this.format(textDocument, ranges.map(linesOf)),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument, position }) => {
      const document = documents.get(textDocument.uri);
      const completed = document && completedAt(document, position);
      return completed ? this.format(textDocument, [completed.lines], completed.end) : null;
    });

    documents.listen(connection);
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    const { connection, workspace } = this;
    const { workspaceFolders, rootUri, capabilities } = params;
    const options = params.initializationOptions as { keepLineEnds?: unknown } | null | undefined;
    workspace.keepsLineEnds = options?.keepLineEnds === true;
    const urisOf = (folders: WorkspaceFolder[]): string[] => folders.map(({ uri }) => uri);
    workspace.changeFolders(workspaceFolders ? urisOf(workspaceFolders) : rootUri ? [rootUri] : []);
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      workspace.changeFolders(urisOf(event.added), urisOf(event.removed));
      this.diagnoseAll();
    });
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.onInitialized(() => this.watchSettings());
    }
    return { capabilities: CAPABILITIES, serverInfo: { name: "p4fmt", version: manifest.version } };
  }

  private watchSettings(): void {
    const watchers = SETTINGS_FILES.map((name) => ({ globPattern: `**/${name}` }));
    // If the editor refuses, the diagnostics catch up at the next change.
    this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => {});
  }

  /** Null where there is nothing to offer: an error would become a pop-up at every save. */
  private format(
    { uri }: TextDocumentIdentifier,
    ranges?: LineRange[],
    before: number = Infinity,
  ): TextEdit[] | null {
    const document = this.documents.get(uri);
    if (!document || isSettingsFile(uri)) return null;
    const outcome = this.workspace.check(document, ranges);
    // Under ranges the outcome lacks the warnings of the other lines.
    if (!ranges) this.publish(document, outcome);
    if (outcome.status === "unchanged") return [];
    if (outcome.status !== "changed") return null;
    const edits = outcome.result.edits.filter(({ start }) => start < before);
    return textEdits(document, edits);
  }

  private diagnose(document: TextDocument): void {
    if (isSettingsFile(document.uri)) return;
    try {
      this.publish(document, this.workspace.check(document));
    } catch (error) {
      console.error(`p4fmt: cannot check a document: ${causeOf(error)}`);
    }
  }

  private publish(document: TextDocument, outcome: Outcome): void {
    clearTimeout(this.timers.get(document.uri));
    this.publisher.show(document.uri, document.version, findingsOf(document, outcome));
  }

  private diagnoseSoon(document: TextDocument): void {
    clearTimeout(this.timers.get(document.uri));
    const timer = setTimeout(() => this.diagnose(document), TYPING_PAUSE);
    this.timers.set(document.uri, timer.unref());
  }

  private diagnoseAll(): void {
    for (const document of this.documents.all()) this.diagnoseSoon(document);
  }

  private forget({ uri }: TextDocument): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    this.publisher.clear(uri);
  }
}

/** A selection that ends at the start of a line leaves that line out. */
function linesOf(range: Range): LineRange {
  const [start, end] = [range.start, range.end].sort((a, b) => a.line - b.line);
  const first = Math.max(start.line, 0) + 1;
  return { first, last: Math.max(first, end.character === 0 ? end.line : end.line + 1) };
}
