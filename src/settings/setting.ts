// What a row of the table in card-settings.ts says about its setting.

import type { Card } from '../card/card.ts';
import type { Connection } from '../connection/connection.ts';
import type { Bytes } from '../support/bytes.ts';
import type { ProblemData } from '../support/problem.ts';

export interface Setting<Value, Name extends string, Copy, Outcome> {
  /**
   * Its files that the firmware reads, each `/variables/NAME.txt`. Backups, restores, the text
   * editor and the card check all know them from here, with whatever an editor may do to one.
   */
  variables?: Record<Name, VariableRules>;
  /** The value as its owner meant it. */
  read(source: Source<NoInfer<Name>>): Value | Promise<Value>;
  /** Absent where it does not pass to the next display. */
  copy?: {
    /** `undefined` lets the next display keep its own. */
    take(value: Value, origin: Origin): Copy | undefined | Promise<Copy | undefined>;
    /** The paths of the pictures that go with it. */
    pictures?(copy: Copy): string[];
    give(copy: Copy, target: Target): Promise<Outcome>;
  };
}

export interface VariableRules {
  /** It is masked wherever it is shown, and left out of a backup without secrets. */
  isSecret?: boolean;
  /** A legacy code page is no fault in it, and stays, because a router may use the same one. */
  keepsCodePage?: boolean;
  /** The firmware makes no use of it, so nothing in its file does harm. */
  isUnused?: boolean;
  isUsable?(text: string): boolean;
}

interface Source<Name> {
  card: Card;
  /** The computer's time zone. */
  localZone: string;
  /** Both are empty for a file that is missing. */
  text: (variable: Name) => string;
  bytes: (variable: Name) => Bytes;
}

export interface Origin {
  card: Card;
  /** Reports what the first display has, but cannot pass on. */
  leaveOut: (reason: ProblemData) => void;
}

export interface Target {
  connection: Connection;
  signal?: AbortSignal;
  /** Where the next card holds one of the first one's pictures, if it arrived. */
  findPicture: (original: string) => { path: string; file: Uint8Array } | undefined;
  /** Runs a part that the display may refuse without holding up the rest. */
  attempt: (part: () => Promise<unknown>) => Promise<void>;
}

/** Infers a row's types. */
export function setting<Value, Name extends string = never, Copy = never, Outcome = unknown>(
  row: Setting<Value, Name, Copy, Outcome>,
): Setting<Value, Name, Copy, Outcome> {
  return row;
}
