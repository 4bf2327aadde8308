// A client of the Wi-Fi link that sends exactly what a test says.
import { once } from 'node:events';
import { connect } from 'node:net';
import WebSocket from 'ws';
import { shakeHands } from '../../../src/link/network/handshake.ts';
import { MessageSocket } from '../../../src/link/network/message-socket.ts';
import { Command } from '../../../src/link/protocol/codes.ts';
import { u8 } from '../../../src/link/protocol/fields.ts';
import { decodeMessage, encodeMessage } from '../../../src/link/protocol/message.ts';
import { ReplySplitter } from '../../../src/link/protocol/reply-frames.ts';
import { frameRequest } from '../../../src/link/protocol/request-frames.ts';
import { keyFromHex } from './wifi-device.js';

const PATIENCE_MS = 30_000;

/** A bare TCP connection to a virtual display. `heard` gives all that it said, once it hangs up. */
export async function dialTcp({ address }) {
  const socket = connect(address.split(':')[1], '127.0.0.1').on('error', () => {});
  const chunks = [];
  socket.on('data', (bytes) => chunks.push(bytes));
  const heard = new Promise((resolve) => socket.on('close', () => resolve(Buffer.concat(chunks))));
  await once(socket, 'connect');
  return { socket, heard };
}

export class RawCaller {
  session = 0x5e551011;
  id = 0;
  /** Every message that it has sent. */
  sent = [];

  constructor(display) {
    this.display = display;
    this.webSocket = new WebSocket(`ws://${display.address}/`);
    /** Resolves to the close code. */
    this.closed = new Promise((resolve) => this.webSocket.on('close', resolve));
    this.webSocket.on('upgrade', ({ socket }) => (this.tcp = socket));
    this.messages = new MessageSocket(this.webSocket);
  }

  /** Has shaken hands, and begun a session. */
  static async admitted(display, { greets = true } = {}) {
    const caller = new RawCaller(display);
    const socket = { next: () => caller.next(), send: (bytes) => caller.send(bytes) };
    caller.channel = await shakeHands(socket, await keyFromHex(display.key), PATIENCE_MS);
    if (greets) await caller.request('hello', u8(1));
    return caller;
  }

  next() {
    return this.messages.next(PATIENCE_MS);
  }

  send(message) {
    this.sent.push(message);
    this.webSocket.send(message);
  }

  frame(command, ...fields) {
    const header = { session: this.session, id: ++this.id, code: Command[command] };
    return frameRequest(encodeMessage(header, fields));
  }

  record(command, ...fields) {
    return this.channel.toDisplay.encrypt(this.frame(command, ...fields));
  }

  async reply() {
    const bytes = await this.channel.toClient.decrypt(await this.next());
    return decodeMessage(new ReplySplitter().split(bytes).messages[0]);
  }

  /** Gives the reply's status. */
  async request(command, ...fields) {
    this.send(await this.record(command, ...fields));
    return (await this.reply()).code;
  }
}
