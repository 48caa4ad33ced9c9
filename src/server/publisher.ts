import type { Connection, Diagnostic } from "vscode-languageserver";
import type { DiagnosticsByFile } from "./diagnostics.js";

/** Pushes diagnostics. A config's stay for as long as some open document runs into them. */
export class Publisher {
  private readonly byDocument = new Map<string, DiagnosticsByFile>();

  constructor(private readonly connection: Connection) {}

  hasShown(uri: string): boolean {
    return this.byDocument.has(uri);
  }

  show(uri: string, version: number, byFile: DiagnosticsByFile): void {
    const before = this.byDocument.get(uri);
    this.byDocument.set(uri, byFile);
    this.send(uri, byFile.get(uri), version);
    for (const other of new Set([...(before?.keys() ?? []), ...byFile.keys()])) {
      if (other !== uri) this.send(other, byFile.get(other));
    }
  }

  clear(uri: string): void {
    const shown = [...(this.byDocument.get(uri)?.keys() ?? [])];
    this.byDocument.delete(uri);
    const remaining = [...this.byDocument.values()];
    for (const file of shown) {
      if (!remaining.some((byFile) => byFile.has(file))) this.send(file, []);
    }
  }

  private send(uri: string, diagnostics: readonly Diagnostic[] = [], version?: number): void {
    // Only a client that has gone makes this fail, and that ends the server anyway.
    this.connection
      .sendDiagnostics({ uri, version, diagnostics: [...diagnostics] })
      .catch(() => {});
  }
}
