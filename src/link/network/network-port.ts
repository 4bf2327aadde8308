import { Problem } from '../../support/problem.ts';
import { Port, type Transport } from '../ports/port.ts';
import { NETWORK_PORT } from '../protocol/codes.ts';
import { TIMING, type Timing } from '../timing.ts';
import { shakeHands, type Channel } from './handshake.ts';
import { MessageSocket } from './message-socket.ts';
import { MAX_RECORD_BYTES } from './records.ts';

const ADDRESS = /^([\w.-]+)(?::(\d+))?$/;

/** The Wi-Fi link to a display that has proved to have the key. */
export class NetworkPort extends Port {
  constructor(
    transport: Transport,
    /** Its mDNS name, such as `rd56c-6ef70c64.local`. */
    readonly hostName: string,
  ) {
    super(transport, {});
  }
}

/** `address` is a host, with or without `:PORT`. Rejects with a `link/network-…` problem. */
export async function openNetworkPort(
  Socket: typeof WebSocket,
  address: string,
  key: CryptoKey,
  { signal, timing }: { signal?: AbortSignal; timing?: Partial<Timing> } = {},
): Promise<NetworkPort> {
  const { handshakeMs, networkSilenceMs } = { ...TIMING, ...timing };
  signal?.throwIfAborted();
  const socket = dial(Socket, address);
  try {
    const channel = await shakeHands(socket, key, handshakeMs, signal);
    return new NetworkPort(transportOver(socket, channel, networkSilenceMs), channel.hostName);
  } catch (error) {
    socket.close();
    throw error;
  }
}

function dial(Socket: typeof WebSocket, address: string): MessageSocket {
  const [, host, port = NETWORK_PORT] = ADDRESS.exec(address) ?? [];
  if (!host) throw new Problem('link/network-unreachable', {});
  try {
    return new MessageSocket(new Socket(`ws://${host}:${port}/`));
  } catch (cause) {
    const isForbidden = cause instanceof Error && cause.name === 'SecurityError';
    throw new Problem(`link/network-${isForbidden ? 'unsupported' : 'unreachable'}`, {}, { cause });
  }
}

/** It ends when a request goes unanswered for `silenceMs`. TCP would take minutes to notice. */
function transportOver(socket: MessageSocket, channel: Channel, silenceMs: number): Transport {
  let unanswered: ReturnType<typeof setTimeout> | undefined;
  const heard = () => {
    clearTimeout(unanswered);
    unanswered = undefined;
  };
  return {
    readable: new ReadableStream({
      async pull(controller) {
        let record;
        do record = await socket.next(silenceMs);
        while (!record && socket.isOpen);
        heard();
        const bytes = record && (await channel.toClient.decrypt(record).catch(() => undefined));
        if (bytes) {
          controller.enqueue(bytes);
        } else {
          socket.close();
          controller.close();
        }
      },
    }),
    writable: new WritableStream({
      async write(bytes: Uint8Array) {
        unanswered ??= setTimeout(() => socket.close(), silenceMs);
        for (let at = 0; at < bytes.length; at += MAX_RECORD_BYTES) {
          socket.send(await channel.toDisplay.encrypt(bytes.slice(at, at + MAX_RECORD_BYTES)));
        }
      },
    }),
    close() {
      heard();
      socket.close();
      return Promise.resolve();
    },
  };
}
