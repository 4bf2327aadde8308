type Rearrangement =
  /** To a path that is free. */
  | { do: 'move'; path: string; to: string }
  /** Moves a file in among the originals that are kept for undo. */
  | { do: 'set-aside'; path: string }
  | { do: 'make-folder'; path: string }
  | { do: 'remove-empty-folder'; path: string };

/** One change to a card that can be undone. A write makes the folders that it needs. */
export type Change = Rearrangement | { do: 'write'; path: string; bytes: Uint8Array };

/** A change as it is announced beforehand, where the CRC-32 stands in for a file's content. */
export type PlannedChange = Rearrangement | { do: 'write'; path: string; crc: number };
