/** One direction of the wire. Nothing arrives before its last byte could have, plus the latency. */
export function slowLine({ bytesPerSecond, latencyMs, packetBytes }) {
  const travelling = [];
  let freeAt = 0;
  const arrive = () => {
    while (travelling[0]?.due <= performance.now()) travelling.shift().deliver();
    if (travelling.length > 0) setTimeout(arrive, travelling[0].due - performance.now());
  };
  return (bytes, deliver) => {
    const wasIdle = travelling.length === 0;
    for (let at = 0; at < bytes.length; at += packetBytes) {
      const packet = bytes.subarray(at, at + packetBytes);
      freeAt = Math.max(freeAt, performance.now()) + (1000 * packet.length) / bytesPerSecond;
      travelling.push({ due: freeAt + latencyMs, deliver: () => deliver(packet) });
    }
    if (wasIdle) arrive();
  };
}
