import type { Raster } from '../../images.ts';

/**
 * Keeps a video's reduced frames, so that the next edit need not decode them. A pass through a clip
 * that does not fit keeps its start: dropping the oldest would drop each just before it is due.
 */
export class FrameCache {
  private readonly entries = new Map<number, { raster: Raster; pass: number }>();
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  /** `pass` counts up with each reader. */
  get(timestamp: number, width: number, pass: number): Raster | undefined {
    const entry = this.entries.get(timestamp);
    if (entry?.raster.width !== width) return undefined;
    entry.pass = Math.max(entry.pass, pass);
    return entry.raster;
  }

  offer(timestamp: number, raster: Raster, pass: number): void {
    this.remove(timestamp);
    while (this.bytes + raster.data.length > this.mostBytes) {
      const unused = [...this.entries].filter(([, entry]) => entry.pass < pass);
      if (unused.length === 0) return;
      this.remove(Math.max(...unused.map(([time]) => time)));
    }
    this.entries.set(timestamp, { raster, pass });
    this.bytes += raster.data.length;
  }

  private remove(timestamp: number): void {
    this.bytes -= this.entries.get(timestamp)?.raster.data.length ?? 0;
    this.entries.delete(timestamp);
  }
}
