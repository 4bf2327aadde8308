import type { WifiStatus } from '../connection/control.ts';
import {
  Command,
  Feature,
  JOIN_OUTCOMES,
  KEY_BYTES,
  MAX_BRIGHTNESS,
  MAX_MODE,
  PairAction,
  PROTOCOL_VERSION,
  RDLINK_VERSION,
  WIFI_STATES,
} from '../link/protocol/codes.ts';
import { RESUME_PLAYER } from '../link/link-control.ts';
import { i8, MalformedMessage, text, u16, u8 } from '../link/protocol/fields.ts';
import { sleep } from '../support/time.ts';
import type { DemoPlayer } from './demo-player.ts';
import { NETWORKS, tryNetwork } from './demo-wifi.ts';
import { LIMITS } from './limits.ts';
import type { Handlers } from './responder.ts';

/** Long enough to see that the display is at work. */
const RADIO_MS = 400;

/** The most that the firmware draws. */
const FRAMES_PER_SECOND = 10;

/** Nothing answers to it: the demo display has no network. */
const HOST_NAME = 'rd56c-demo.local';

export interface DisplayState {
  mode: number;
  brightness: number;
  wifi: WifiStatus;
  /** The display's clock, less the computer's. */
  clockOffsetMs: number;
  key?: Uint8Array;
}

/** The commands that are not about files. */
export function displayCommands(
  state: DisplayState,
  player: DemoPlayer,
  restart: () => void,
): Handlers {
  const now = () => new Date(Date.now() + state.clockOffsetMs);
  const change = (changes: Partial<DisplayState>) => {
    Object.assign(state, changes);
    return [];
  };
  return {
    [Command.hello]: () => [
      u8(PROTOCOL_VERSION),
      ...[LIMITS.window, LIMITS.maxWrite, LIMITS.maxRead, LIMITS.history].map(u16),
      ...['rd56c', RDLINK_VERSION, 'demo'].map(text),
      u8(Feature.player | Feature.pairing | Feature.liveFrames),
    ],
    [Command.status]: async () => {
      const { mode, brightness, wifi } = state;
      const hasCard = 1;
      const numbers = [hasCard, mode, brightness, WIFI_STATES.indexOf(wifi.state)];
      const playing = await player.isPlaying(now());
      const safeStart = 0;
      return [
        ...numbers.map(u8),
        text(wifi.network),
        text(wifi.address),
        ...[safeStart, mode, Number(playing)].map(u8),
        u16(100 * FRAMES_PER_SECOND),
      ];
    },
    [Command.setMode]: async (args) => {
      const mode = args.u8();
      if (mode === RESUME_PLAYER) {
        player.resume();
        return [];
      }
      change({ mode: atMost(MAX_MODE, mode) });
      await player.hold(now());
      return [];
    },
    [Command.setBrightness]: (args) => change({ brightness: atMost(MAX_BRIGHTNESS, args.u8()) }),
    [Command.setClock]: (args) => change({ clockOffsetMs: args.u32() * 1000 - Date.now() }),
    [Command.reload]: () => [],
    [Command.restart]: () => {
      restart();
      return [];
    },
    [Command.scan]: async (_, abandoned) => {
      await sleep(RADIO_MS, abandoned);
      return NETWORKS.flatMap((each) => [i8(each.signal), u8(+each.secured), text(each.name)]);
    },
    [Command.join]: async (args, abandoned) => {
      const credentials = { name: args.text(), password: args.text() };
      await sleep(RADIO_MS, abandoned);
      const result = tryNetwork(credentials);
      if (!result.joined) return [u8(JOIN_OUTCOMES.indexOf(result.reason)), text('')];
      state.wifi = { state: 'connected', network: credentials.name, address: result.address };
      return [u8(JOIN_OUTCOMES.indexOf('joined')), text(result.address)];
    },
    [Command.pair]: (args) => {
      const action = atMost(PairAction.eraseKey, args.u8());
      const givesKey = action === PairAction.giveKey || action === PairAction.replaceKey;
      const seed = givesKey ? args.take(KEY_BYTES).slice() : undefined;
      if (action === PairAction.giveKey) state.key ??= seed;
      else if (action !== PairAction.ask) state.key = seed;
      const { key } = state;
      return [u8(key ? 1 : 0), text(HOST_NAME), ...(givesKey && key ? [key] : [])];
    },
    // It has no LEDs but the page's own preview.
    [Command.show]: () => [],
  };
}

function atMost(max: number, value: number): number {
  if (value > max) throw new MalformedMessage();
  return value;
}
