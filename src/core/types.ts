/** The types of `schemascope/core`. They import nothing of the model, which is free to change. */
import type { DoubtCode, ErrorCode } from '../common/errors/codes.js';

export type { DoubtCode, ErrorCode };

export interface TextFile {
  /** Its path. The extension tells SDL and operations from source code, and the folders place it under a config. */
  readonly name: string;
  readonly text: string;
}

export interface Note {
  readonly message: string;
  readonly coordinate?: string;
  /** The file and line. */
  readonly place?: string;
  /** It tells of something that a client could use, and that is missing or in doubt. */
  readonly isGap: boolean;
}

/** A schema, with what had to be said about it. Only the functions of this library make one. */
export interface Reading {
  readonly notes: readonly Note[];
  /** Whether no note is a gap. */
  readonly isComplete: boolean;
}

/** The command exits with 0, 1 and 2 for these. */
export type Verdict = 'pass' | 'fail' | 'unknown';

/** A reason why the verdict is `unknown`. */
export interface Doubt {
  readonly code: DoubtCode;
  readonly message: string;
  readonly details: readonly string[];
}

export interface PrintOptions {
  readonly sort?: boolean;
  /** `false` leaves them out. */
  readonly descriptions?: boolean;
  /** `false` leaves out what is deprecated. */
  readonly deprecated?: boolean;
}

export interface PublicOptions {
  /** Directives such as `@internal`, and coordinates. What they stand for goes, with whatever only it reaches. */
  readonly hide?: readonly string[];
  /** The server's own directives to publish, such as `@auth`. */
  readonly show?: readonly string[];
}

export interface GateOptions {
  /** Judges by what could be read of an incomplete schema. */
  readonly allowIncomplete?: boolean;
  /** Globs of files to leave out. */
  readonly exclude?: readonly string[];
}

export interface CheckOptions extends GateOptions {
  readonly failOn?: 'invalid' | 'deprecated';
}

export type FailOn = 'breaking' | 'dangerous' | 'advice';

export interface DiffOptions extends GateOptions {
  /** What fails beside a breaking change. */
  readonly failOn?: FailOn | readonly FailOn[];
  /** Every breaking change fails, but the removal of what was deprecated and is named by no operation. */
  readonly requireDeprecation?: boolean;
  /** The ids of changes that do not fail. An entry may be the text of a file of them, with `#` comments. */
  readonly accept?: readonly string[];
  /** With these, only a change that affects one of their operations fails. */
  readonly operations?: readonly TextFile[];
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Finding extends Place {
  readonly message: string;
  readonly coordinate?: string;
}

export interface SkippedFile {
  /** A folder ends with a slash. */
  readonly file: string;
  readonly reason: string;
}

export interface Deprecation {
  readonly coordinate: string;
  readonly reason: string;
  /** By the given operations. `possible` is for what a variable could carry, or what is selected on an interface. */
  readonly use: 'none' | 'named' | 'possible';
}

export interface CheckResult {
  readonly verdict: Verdict;
  readonly doubts: readonly Doubt[];
  readonly notes: readonly Note[];
  readonly operations: number;
  /** How many of the operations could be checked only in part. */
  readonly partial: number;
  readonly fragments: number;
  readonly errors: readonly Finding[];
  readonly deprecated: readonly Finding[];
  readonly mayUseDeprecated: readonly Finding[];
  readonly deprecations: readonly Deprecation[];
  readonly unread: readonly Finding[];
  readonly skipped: readonly SkippedFile[];
}

export interface Change {
  /** It names this change, and no other to the same coordinate. */
  readonly id: string;
  readonly severity: 'breaking' | 'dangerous' | 'safe';
  /** The severity, or `deprecated` for a new deprecation. */
  readonly group: 'breaking' | 'deprecated' | 'dangerous' | 'safe';
  readonly coordinate: string;
  readonly message: string;
  readonly from?: string;
  readonly to?: string;
  readonly reason: string;
  readonly accepted?: true;
  /** For a removal: why it was deprecated, if it was, and the additions that it may have been renamed to. */
  readonly deprecation?: string;
  readonly renamedTo?: readonly string[];
  readonly operations?: readonly (Place & { readonly name: string; readonly certain: boolean })[];
}

export interface Advice {
  readonly coordinate: string;
  readonly rule: string;
  readonly message: string;
}

export interface DiffResult {
  readonly verdict: Verdict;
  readonly doubts: readonly Doubt[];
  readonly notes: readonly (Note & { readonly side: 'old' | 'new' })[];
  readonly changes: readonly Change[];
  readonly advice: readonly Advice[];
  /** The ids that would accept all that fails. */
  readonly toAccept: readonly string[];
  /** The accepted ids that name nothing in this comparison. */
  readonly unmatched: readonly string[];
  readonly skipped?: readonly SkippedFile[];
}
