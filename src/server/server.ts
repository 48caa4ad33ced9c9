import {
  type Connection,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type InitializeResult,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type TextDocumentIdentifier,
  TextDocuments,
  type TextEdit,
  type WorkspaceFolder,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import manifest from "../../package.json" with { type: "json" };
import type { Edit } from "../format/edits.js";
import type { Outcome } from "../runner/job.js";
import { causeOf } from "../workspace/files/file-error.js";
import { diagnosticsOf } from "./diagnostics.js";
import { editsInRanges, editsOnType } from "./partial-formatting.js";
import { Publisher } from "./publisher.js";
import { textEdits } from "./text-edits.js";
import { SETTINGS_FILES, Workspace, editsOf, isSettingsFile } from "./workspace.js";

/** How long typing must pause before the diagnostics are renewed. */
const TYPING_PAUSE_MS = 150;

const CAPABILITIES: ServerCapabilities = {
  // Whole texts: if our copy ever drifted from the buffer, our edits would delete code there.
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: { rangesSupport: true },
  documentOnTypeFormattingProvider: {
    firstTriggerCharacter: "}",
    moreTriggerCharacter: [";", "{"],
  },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Answers an editor's requests. The tab settings that come with them are ignored. */
export class Server {
  private readonly workspace = new Workspace();
  private readonly documents = new TextDocuments(TextDocument);
  private readonly publisher: Publisher;
  private readonly diagnosisTimers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly connection: Connection) {
    this.publisher = new Publisher(connection);
  }

  listen(): void {
    const { connection, documents, workspace } = this;
    connection.onInitialize((params) => this.initialize(params));

    documents.onDidChangeContent(({ document }) => {
      if (this.publisher.hasShown(document.uri)) this.diagnoseSoon(document);
      else this.diagnose(document);
    });
    documents.onDidClose(({ document }) => this.forget(document));
    documents.onDidSave(() => this.diagnoseAll());
    connection.onDidChangeWatchedFiles(() => this.diagnoseAll());

    connection.onDocumentFormatting(({ textDocument }) =>
      this.reply(textDocument, (document) => this.formatWhole(document)),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.reply(textDocument, (document) => editsInRanges(workspace, document, [range])),
    );
    connection.onDocumentRangesFormatting(({ textDocument, ranges }) =>
      this.reply(textDocument, (document) => editsInRanges(workspace, document, ranges)),
    );
    connection.onDocumentOnTypeFormatting(({ textDocument, position }) =>
      this.reply(textDocument, (document) => editsOnType(workspace, document, position)),
    );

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
  private reply(
    { uri }: TextDocumentIdentifier,
    format: (document: TextDocument) => readonly Edit[] | undefined,
  ): TextEdit[] | null {
    const document = this.documents.get(uri);
    if (!document || isSettingsFile(uri)) return null;
    const edits = format(document);
    return edits ? textEdits(document, edits) : null;
  }

  private formatWhole(document: TextDocument): readonly Edit[] | undefined {
    const outcome = this.workspace.check(document);
    this.publish(document, outcome);
    return editsOf(outcome);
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
    clearTimeout(this.diagnosisTimers.get(document.uri));
    this.publisher.show(document.uri, document.version, diagnosticsOf(document, outcome));
  }

  private diagnoseSoon(document: TextDocument): void {
    clearTimeout(this.diagnosisTimers.get(document.uri));
    const timer = setTimeout(() => this.diagnose(document), TYPING_PAUSE_MS);
    this.diagnosisTimers.set(document.uri, timer.unref());
  }

  private diagnoseAll(): void {
    for (const document of this.documents.all()) this.diagnoseSoon(document);
  }

  private forget({ uri }: TextDocument): void {
    clearTimeout(this.diagnosisTimers.get(uri));
    this.diagnosisTimers.delete(uri);
    this.publisher.clear(uri);
  }
}
