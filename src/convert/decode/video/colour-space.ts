/** How a video's numbers stand for colours, by the names of WebCodecs. */
export interface ColourSpace {
  matrix: string;
  primaries: string;
  transfer: string;
  fullRange: boolean;
}

/** The shares of red and of blue in luma. */
const LUMA_SHARES: Partial<Record<string, readonly [number, number]>> = {
  bt709: [0.2126, 0.0722],
  bt470bg: [0.299, 0.114],
  smpte170m: [0.299, 0.114],
  'bt2020-ncl': [0.2627, 0.0593],
};

const HD_LINES = 720;

/** Fills in what a file leaves unsaid as players do: BT.709 from HD up, and BT.601 below. */
export function completeColourSpace(
  stated: VideoColorSpaceInit,
  video: { codec: string | null; height: number },
): ColourSpace {
  const primaries: string = stated.primaries ?? 'bt709';
  const usual = video.codec !== 'vp8' && video.height >= HD_LINES ? 'bt709' : 'smpte170m';
  return {
    matrix: stated.matrix ?? (primaries === 'bt2020' ? 'bt2020-ncl' : usual),
    primaries,
    transfer: stated.transfer ?? 'bt709',
    fullRange: stated.fullRange ?? false,
  };
}

/** Turns a plane's numbers into R, G and B from 0 to 255. */
export interface YuvMatrix {
  /** The luma of black, and the chroma of grey. */
  black: number;
  neutral: number;
  lumaGain: number;
  redFromV: number;
  greenFromU: number;
  greenFromV: number;
  blueFromU: number;
}

/** Nothing where the planes are not luma and chroma of a kind that is known here. */
export function yuvMatrix({ matrix, fullRange }: ColourSpace, bits: number): YuvMatrix | undefined {
  const shares = LUMA_SHARES[matrix];
  if (!shares) return undefined;
  const [red, blue] = shares;
  const green = 1 - red - blue;
  const unit = 2 ** (bits - 8);
  const gainFor = (limitedRange: number) => 255 / (fullRange ? 2 ** bits - 1 : limitedRange * unit);
  const redFromV = 2 * (1 - red) * gainFor(224);
  const blueFromU = 2 * (1 - blue) * gainFor(224);
  return {
    black: fullRange ? 0 : 16 * unit,
    neutral: 128 * unit,
    lumaGain: gainFor(219),
    redFromV,
    greenFromU: (-blueFromU * blue) / green,
    greenFromV: (-redFromV * red) / green,
    blueFromU,
  };
}
