import type { Session, RequestOptions } from './session.ts';
import { Command, PROTOCOL_VERSION } from './protocol/codes.ts';
import { MalformedMessage, u8 } from './protocol/fields.ts';

/** A display that has answered, and the session in which it did. */
export interface Peer {
  session: Session;
  protocolVersion: number;
  /** How many bytes of requests it can hold unread. */
  window: number;
  maxWrite: number;
  maxRead: number;
  /** How far back in a file compressed blocks may reach. */
  history: number;
  model: string;
  libraryVersion: string;
  /** The same after every restart. */
  identity: string;
  features: number;
}

export async function greet(session: Session, options: RequestOptions): Promise<Peer> {
  const results = await session.request(Command.hello, [u8(PROTOCOL_VERSION)], options);
  const peer = {
    session,
    protocolVersion: Math.min(PROTOCOL_VERSION, results.u8()),
    window: results.u16(),
    maxWrite: results.u16(),
    maxRead: results.u16(),
    history: results.u16(),
    model: results.text(),
    libraryVersion: results.text(),
    identity: results.text(),
    features: results.hasMore ? results.u8() : 0,
  };
  if (peer.maxWrite === 0 || peer.maxRead === 0) throw new MalformedMessage();
  return peer;
}
