/** A number, or no limit. */
export type Limit = number | "inf";

/** An instance in Wellspring's JSON. docs/formats.md has the defaults, and the keys for notes and slides. */
export interface Instance {
  version?: 1;
  name?: string;
  problem?: "source-location" | "augmentation";
  directed?: boolean;
  connectivity?: "pq" | "lambda" | "kappa-hat" | "kappa-prime" | "kappa";
  nodes: {
    id: string; label?: string; cost?: Limit; q?: Limit; p?: Limit; d?: number; force?: "in" | "out";
    x?: number; y?: number; lon?: number; lat?: number; in_group?: "yes";
  }[];
  edges?: { from: string; to: string; count?: number }[];
  costs?: "edge" | "node";
  centre?: string;
  candidates?: "any" | { from: string; to: string; count?: number; cost?: Limit; force?: "in" | "out" }[];
  demands?: { from: string; to: string; r: number }[];
  all_pairs?: number;
}

/** An instance, a share link, or the content of a file in any format that Wellspring reads. */
export type Input = Instance | string | ArrayBuffer | ArrayBufferView;

export type Algorithm = "auto" | "greedy" | "biset" | "deletion" | "exact";

export interface Link { from: string; to: string; count: number }

/** What `wellspring solve --json` prints. */
export interface Solution {
  status: "optimal" | "feasible" | "infeasible";
  algorithm: string;
  cost: number;
  lower_bound: number;
  guarantee: number | null;
  tolerance?: number;
  sources: string[];
  added: Link[];
  unmet: { from?: string; to: string; demand: number; flow: number; cut: { inside: string[]; nodes: string[]; edges: Link[]; supplies: string[] } }[];
  seconds: number;
}

export interface Options {
  /** Stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface SolveOptions extends Options {
  algorithm?: Algorithm;
  /** In seconds; 10 if left out. When it runs out, the best answer so far is returned. */
  timeLimit?: number;
  /** Called a few times a second once there is an answer, with the best so far. */
  onProgress?: (progress: { cost: number; lower_bound: number }) => void;
}

export interface LinkOptions extends Options {
  /** The address of the page; that of `wellspring serve` if left out. End it in `?embed` for the player alone. */
  base?: string;
  /** The run that the page plays. */
  algorithm?: Algorithm;
}

/** Finds the cheapest sources or edges. An infeasible instance is an answer; bad input rejects with its cause and its place. */
export function solve(input: Input, options?: SolveOptions): Promise<Solution>;

/** Reads any format. The notes say what was read, assumed and ignored. */
export function read(input: Input, options?: Options): Promise<{ instance: Instance; format: string; notes: string[] }>;

/** Returns a share link. */
export function link(input: Input, options?: LinkOptions): Promise<string>;
