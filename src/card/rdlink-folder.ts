/** Where RdLink keeps its own files. See "On the card" in docs/protocol.md. */
export const RDLINK_FOLDER = '/.rdlink';
