import type { Clip, FrameReader } from '../decode/clip.ts';
import { detailFor } from '../decode/video/reduced-size.ts';
import type { Raster } from '../images.ts';
import { retouch, type Retouching } from '../retouch/retouch.ts';
import type { Target } from '../target.ts';

/** Keeps the frame last read. Most controls leave it as it is, so nothing is decoded as they move. */
export class DraftReader implements FrameReader {
  private readonly reader: FrameReader;
  private latest?: { index: number; raster: Raster; retouched?: { how: string; raster: Raster } };

  constructor(
    private readonly clip: Clip,
    private readonly target: Target,
    private readonly zoom: number,
  ) {
    this.reader = clip.reader(target.viewport, zoom);
  }

  suits(clip: Clip, { panel }: Target, zoom: number): boolean {
    return (
      clip === this.clip && panel === this.target.panel && detailFor(zoom) === detailFor(this.zoom)
    );
  }

  async read(index: number): Promise<Raster | undefined> {
    if (this.latest?.index !== index) {
      this.latest = undefined;
      const raster = await this.reader.read(index);
      this.latest = raster && { index, raster };
    }
    return this.latest?.raster;
  }

  /** The frame last read. */
  retouched(retouching: Retouching): Raster {
    const latest = this.latest!;
    const how = JSON.stringify(retouching);
    if (latest.retouched?.how !== how) {
      latest.retouched = { how, raster: retouch(latest.raster, retouching) };
    }
    return latest.retouched.raster;
  }

  close(): void {
    this.reader.close?.();
  }
}
