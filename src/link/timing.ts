/** Only waiting is timed. Transfers are paced by replies, so a background tab cannot slow them. */
export const TIMING = {
  /** The silence after which a request is sent again. */
  retryMs: 500,
  /** The firmware's weather request, or a Pico joining a network, silences it for a long time. */
  patienceMs: 30_000,
  /** Between probes of a display that has not answered within `patienceMs`. */
  slowProbeMs: 2000,
  /** Between checks that an idle display is still there. */
  heartbeatMs: 2000,
  heartbeatPatienceMs: 8000,
  /** A display that has agreed to restart still answers for a moment. */
  restartMs: 1000,
  /** Between losing a port and looking for it again. */
  reopenMs: 50,
  /** For each of the display's two messages in the Wi-Fi link's handshake. */
  handshakeMs: 5000,
  /** The silence after which a Wi-Fi connection is given up, and made anew. */
  networkSilenceMs: 10_000,
  /** How long work waits for a display to come back. Its owner may have to permit it again. */
  returnMs: 300_000,
};

export type Timing = typeof TIMING;
