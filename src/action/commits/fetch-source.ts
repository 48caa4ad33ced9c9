import { causeOf } from "../../workspace/files/file-error.js";
import type { Environment } from "../../workspace/git/git.js";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import type { Remote } from "./remotes.js";
import { ScratchRepository, gitAt } from "./scratch-repository.js";
import type { Blob, Revision, Source } from "./source.js";

const WHOLE_HISTORY = 2 ** 31 - 1;
/** How much history to fetch, in turn, until it holds the merge base. */
const DEPTHS = [50, 1000, WHOLE_HISTORY];
const BASE_REF = "refs/base";
const MAX_SILENT_SECONDS = 30;
/** What git says when the server works, but lacks one thing that was asked for. */
const NO_SUCH_OBJECT = /not our ref|unadvertised object|couldn't find remote ref/;

/** Fetches with git, which costs no API request: first commits and trees, then the wanted blobs. */
export class FetchSource implements Source {
  readonly name = "git fetch";
  private scratch: ScratchRepository | undefined;
  /** Once the server has failed, it is not asked again. */
  private failure: Error | undefined;

  constructor(
    private readonly remote: Remote,
    private readonly scratchFolder: string,
  ) {}

  listFiles(commit: string): readonly StoredFile[] {
    const scratch = this.scratchFor(commit);
    let files = scratch.listFiles(commit);
    if (!files) this.fetch(scratch, [commit], "--depth=1");
    files ??= scratch.listFiles(commit);
    if (!files) throw new Error("the commit did not arrive");
    return files;
  }

  mergeBase(base: Revision, head: string): string {
    const scratch = this.scratchFor(head);
    const [wanted, local] =
      "id" in base ? [base.id, base.id] : [`+refs/heads/${base.branch}:${BASE_REF}`, BASE_REF];
    for (const depth of DEPTHS) {
      this.fetch(scratch, [wanted, head], `--depth=${depth}`);
      const found = scratch.mergeBase(local, head);
      if (found !== undefined) return found;
    }
    throw new Error("the two have no commit in common");
  }

  *readBlobs(files: readonly StoredFile[], commit: string): Iterable<Blob> {
    const scratch = this.scratchFor(commit);
    // A server that knows no filters has sent the blobs with their commit.
    const held = new Map(scratch.readBlobs(files, commit));
    yield* held;
    const missing = files.filter(({ id }) => !held.has(id));
    if (missing.length === 0) return;
    try {
      this.fetch(scratch, [...new Set(missing.map(({ id }) => id))]);
    } catch {
      // Not every server gives out blobs by id, but each gives out a whole commit.
      const whole = new ScratchRepository(this.scratchFolder, commit);
      this.fetch(whole, [commit], "--depth=1", "--no-filter");
      return yield* whole.readBlobs(missing, commit);
    }
    yield* scratch.readBlobs(missing, commit);
  }

  private scratchFor(commit: string): ScratchRepository {
    if (this.failure) throw this.failure;
    return (this.scratch ??= new ScratchRepository(this.scratchFolder, commit));
  }

  private fetch({ folder }: ScratchRepository, wanted: string[], ...flags: string[]): void {
    if (this.failure) throw this.failure;
    const plain = ["--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
    const args = ["fetch", ...plain, ...flags, "--stdin", "source"];
    try {
      gitAt(folder, folder, this.environment()).run(args, `${wanted.join("\n")}\n`);
    } catch (error) {
      const cause = causeOf(error).replace(/^git: /, "");
      const failure = new Error(cause.replace(/\/\/[^/\s]*@/g, "//"));
      if (!NO_SUCH_OBJECT.test(cause)) this.failure = failure;
      throw failure;
    }
  }

  /** Settings in the environment reach neither the disk nor the list of processes. */
  private environment(): Environment {
    const { url, credentials } = this.remote;
    const settings = [
      ["remote.source.url", url],
      ["remote.source.promisor", "true"],
      ["remote.source.partialCloneFilter", "blob:none"],
      // If git told the server which commits it has, the server would leave out their blobs.
      ["fetch.negotiationAlgorithm", "noop"],
      ["protocol.version", "2"],
      ["maintenance.auto", "false"],
      ["credential.helper", ""],
      ["http.lowSpeedLimit", "1"],
      ["http.lowSpeedTime", String(MAX_SILENT_SECONDS)],
    ];
    if (credentials) {
      // The empty value drops any header that the machine's own settings have.
      const key = `http.${credentials.server}/.extraHeader`;
      settings.push([key, ""], [key, `Authorization: ${credentials.header}`]);
    }
    const inherited = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    const variables = settings.flatMap(([key, value], i): [string, string][] => [
      [`GIT_CONFIG_KEY_${inherited + i}`, key],
      [`GIT_CONFIG_VALUE_${inherited + i}`, value],
    ]);
    return {
      ...Object.fromEntries(variables),
      GIT_CONFIG_COUNT: String(inherited + settings.length),
      GIT_TERMINAL_PROMPT: "0",
      GIT_ASKPASS: "",
    };
  }
}
