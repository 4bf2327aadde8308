/** Where the firmware keeps its settings, one to a file. */
export const VARIABLES_FOLDER = '/variables';
/** Where this app keeps what it needs for undo. */
export const APP_FOLDER = '/rd-studio';

/** Where RdLink keeps its own files. See "On the card" in docs/protocol.md. */
export const RDLINK_FOLDER = '/.rdlink';
