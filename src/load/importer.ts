import type { Syntax } from "../source/syntax.ts";
import type { FileSystem } from "./file-system.ts";
import type { Task } from "./task.ts";

/** A stylesheet's text, as an importer supplies it. */
export interface Contents {
  readonly text: string;
  readonly syntax: Syntax;
  /** How source maps name it. Null stands for a `data:` URL of the text. */
  readonly sourceMapUrl: string | null;
}

/** The circumstances of one load. */
export class LoadRequest {
  /** Whether the answer depends on the file that asked, which keeps it from being reused. */
  isContextual = false;

  constructor(
    readonly files: FileSystem,
    readonly isImport: boolean,
    private readonly from: string | null,
  ) {}

  /** The canonical URL of the file that holds the load. */
  containingUrl(): string | null {
    this.isContextual ||= this.from !== null;
    return this.from;
  }
}

/** A source of stylesheets. URLs are normalised strings, and a fault is a `ScriptError`. */
export interface Importer {
  /** Whether it calls the user's code, which may answer with a promise. */
  readonly callsUser: boolean;
  /** The canonical URL that `url` stands for, or null to let the next importer try. */
  canonicalize(url: string, request: LoadRequest): Task<string | null>;
  load(canonicalUrl: string, files: FileSystem): Task<Contents | null>;
}
