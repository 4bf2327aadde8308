import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';

export interface DisplayStatus {
  /** The id of the display's profile, such as `rd56c`. */
  model: string;
  libraryVersion: string;
  protocolVersion: number;
  hasCard: boolean;
  wifi: WifiStatus;
  mode: number;
  brightness: number;
  /** Why the display started in mode 0, and not in the `mode` that it had saved. */
  safeStart?: { reason: 'crashed' | 'bad-picture'; mode: number };
  /** Whether the player's playlist or hours are choosing the screen. */
  playing?: boolean;
  /** What the player last achieved while it was left to draw. */
  framesPerSecond?: number;
}

export interface WifiStatus {
  state: 'offline' | 'joining' | 'connected' | 'access-point';
  /** Its name as text, for showing only. Empty where there is none. */
  network: string;
  address: string;
}

/** One access point. Several may share a name. */
export interface Network {
  name: Bytes;
  /** In dBm. */
  signal: number;
  secured: boolean;
}

/** One setting, made of bytes in the router's encoding. `wifiText` shows them. */
export interface Credentials {
  name: Bytes;
  /** Empty for an open network. */
  password: Bytes;
}

export type JoinFailure = 'not-found' | 'wrong-password' | 'unknown';

export type JoinResult = { joined: true; address: string } | { joined: false; reason: JoinFailure };

/** Whether the display can be reached over its network. */
export interface Pairing {
  paired: boolean;
  /** Its mDNS name, such as `rd56c-6ef70c64.local`. */
  hostName: string;
}

/** What only a running display can do. */
export interface Control {
  status(): Promise<DisplayStatus>;
  /** Takes effect at once, and lasts across restarts where there is a card. */
  setMode(mode: number): Promise<void>;
  /** As `setMode`. 0 to 100. */
  setBrightness(brightness: number): Promise<void>;
  /** Ends a safe start, and lets the playlist and hours overrule a mode or brightness just set. */
  resumePlayer(): Promise<void>;
  scan(options?: JobOptions): Promise<Network[]>;
  /** Tries a network without saving it. On failure the display returns to what it had. */
  join(credentials: Credentials, options?: JobOptions): Promise<JoinResult>;
  setClock(time: Date): Promise<void>;
  /** Takes up the time zone, weather and player files on the card without a restart. */
  reloadSettings(): Promise<void>;
  /** Resolves once the display has agreed. The cable then finds it again by itself. */
  restart(): Promise<void>;
  pairing(): Promise<Pairing>;
  /** Gives the display's key, which is made if need be. A new one shuts out all who had the old. */
  pair(options?: { replace?: boolean }): Promise<Pairing & { key: Bytes }>;
  /** Erases the key, so that the display stops listening. */
  unpair(): Promise<void>;
  /**
   * Resolves once the LEDs have `frame`, the bytes of one 110 × 110 RDC frame. The card is not
   * touched. The display keeps it for 2.5 s, so repeat a still picture each second.
   */
  showFrame(frame: Uint8Array, options?: JobOptions): Promise<void>;
  /** Gives the disc back to the display at once. */
  endShow(): Promise<void>;
}
