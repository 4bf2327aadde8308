import type { Card, CardChange } from '../card/card.ts';
import { CardGuard } from '../card/guard/card-guard.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';
import { Store, type ReadableStore, type Subscribable } from '../support/store.ts';
import { closableCard } from './closable-card.ts';
import type { Control } from './control.ts';

/** What a connection can do. Screens ask this, and never what kind of connection it is. */
export interface Capabilities {
  /** Shows what is on the real card. A zip for the card starts empty. */
  seeCard: boolean;
  /** Changes reach the real card with no further step by the owner. */
  writeDirectly: boolean;
  /** A write that is cut off leaves the old file whole. */
  writeAtomically: boolean;
  /** May change the display's network. Over Wi-Fi, a mistake would cut the only way back. */
  changeWifi: boolean;
  /** Sets mode and brightness at once. This and the rest need a `control`. */
  setLook: boolean;
  scan: boolean;
  /** Tries a network, and its answer can be trusted. */
  verifyJoin: boolean;
  setClock: boolean;
  restart: boolean;
  /** Runs RdLink's player: playlists, hours and local formats. */
  play: boolean;
  /** Gives, replaces and erases the key of the Wi-Fi link. */
  pair: boolean;
  /** Puts frames on the spinning disc, without the card. */
  showLive: boolean;
}

/** What a card alone can do. */
export const CARD_CAPABILITIES: Readonly<Capabilities> = {
  seeCard: true,
  writeDirectly: true,
  writeAtomically: true,
  changeWifi: true,
  setLook: false,
  scan: false,
  verifyJoin: false,
  setClock: false,
  restart: false,
  play: false,
  pair: false,
  showLive: false,
};

/** The RdLink that answers on a connection. */
export interface RdLinkInfo {
  version: string;
  /** The chip's serial number, by which a display is known again. */
  identity: string;
  /** Whether this app ships a newer one. */
  outdated: boolean;
}

export interface WriteLock {
  readonly locked: ReadableStore<boolean>;
  unlock(job?: JobOptions): Promise<void>;
}

/** What each way to a display provides. */
export interface ConnectionParts {
  /** Only for naming the connection to the owner. */
  readonly way: 'usb' | 'wifi' | 'demo' | 'folder' | 'zip' | 'boot-rom';
  /** The id of the display's profile, where it is known. */
  readonly model?: string;
  readonly card: Card;
  /** Can change when a display returns with other firmware, so read it afresh. */
  readonly can: Readonly<Capabilities>;
  readonly rdLink?: RdLinkInfo;
  readonly control?: Control;
  /** Present where writing takes a second, explicit step. */
  readonly writeLock?: WriteLock;
  /** The zip that takes the changes to the real card, where it cannot be written directly. */
  readonly packChanges?: () => Promise<Blob>;
  /** Opens the card that has taken this one's place, where no cable does so by itself. */
  readonly reopen?: () => Promise<void>;
  /** Lets go of the port, or of whatever else it holds. */
  release?(): Promise<void> | void;
}

/** An open way to one card, and to its display if any. Once closed, it does nothing more. */
export class Connection {
  private readonly closing = new AbortController();
  private readonly guard: CardGuard;

  /** Its reason tells Disconnect (`connection/closed`) from a swap of the card or the display. */
  readonly closed = this.closing.signal;
  /** What the owner calls this display. Empty where it has no name. */
  readonly name = new Store('');
  /** Reaches this one card only. At the first sign of another, the connection closes. */
  readonly card: Card;
  /** Each change that was made through `card`. */
  readonly changes: Subscribable<CardChange>;
  readonly way: ConnectionParts['way'];
  readonly writeLock?: WriteLock;
  readonly packChanges: ConnectionParts['packChanges'];
  readonly reopen: ConnectionParts['reopen'];

  constructor(private readonly parts: ConnectionParts) {
    const card = closableCard(parts.card, this.closed);
    this.guard = new CardGuard(card, (swap) => void this.close(swap).catch(() => undefined));
    this.card = this.guard.card;
    this.changes = this.guard.changes;
    this.way = parts.way;
    this.writeLock = parts.writeLock;
    this.packChanges = parts.packChanges;
    this.reopen = parts.reopen;
  }

  // These can change while the connection lasts.

  get model(): string | undefined {
    return this.parts.model;
  }

  get can(): Readonly<Capabilities> {
    return this.parts.can;
  }

  get rdLink(): RdLinkInfo | undefined {
    return this.parts.rdLink;
  }

  get control(): Control | undefined {
    return this.parts.control;
  }

  /** Looks for a swap now, as every change does by itself. Rejects if it finds one. */
  checkCard(): Promise<void> {
    return this.guard.check();
  }

  async close(reason: Problem = new Problem('connection/closed', {})): Promise<void> {
    this.closing.abort(reason);
    await this.parts.release?.();
  }
}
