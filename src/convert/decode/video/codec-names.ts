import { Problem } from '../../../support/problem.ts';

/** By the identifier in an MP4, QuickTime, Matroska or AVI file. */
const CODECS = [
  ['HEVC (H.265)', /^(hvc1|hev[1c]|dvh[1e]|[hx]265)|\/HEVC/i],
  ['H.264', /^(avc|[hx]264)|\/AVC/i],
  ['VVC (H.266)', /^vv[ci]1|\/VVC/i],
  ['AV1', /^(av0?1|V_AV1)/i],
  ['VP9', /^(V_)?vp0?9/i],
  ['VP8', /^(V_)?vp0?8/i],
  ['ProRes', /^(ap(c[hnso]|4[hx]|r[hn])|(V_)?prores)/i],
  ['Motion JPEG', /^(mjp[gab]|jpeg|dmb1|V_MJPEG)/i],
  ['MPEG-4 Part 2 (DivX, Xvid)', /^(mp4v|xvid|divx|dx50|fmp4|V_MPEG4\/ISO\/A?SP)/i],
  ['MPEG-2', /^(m2v1|mpg2|xdv|hdv|V_MPEG2)/i],
  ['H.263', /^[hs]263/i],
  ['DV', /^dv(sd|c |cp|25|50)/i],
  ['DNxHD', /^AVd[nh]/],
  ['QuickTime Animation', /^rle /],
  ['Theora', /^V_THEORA/],
  ['FFV1', /^(V_)?FFV1/],
] as const;

/** Containers that the demuxer does not read, by their first bytes. */
const OTHER_CONTAINERS = [
  ['AVI', /^RIFF.{4}AVI /s],
  ['Ogg', /^OggS/],
  ['FLV', /^FLV/],
  ['Windows Media', /^0&\xb2u/],
  ['MPEG', /^\0\0\cA\xba/],
] as const;

/** In AVI, the format of the video stream has its codec 16 bytes in, after the chunk's length. */
const AVI_CODEC = /strh.{4}vids.*?strf.{20}([ -~]{4})/s;
const HEAD_BYTES = 4096;

/** The name that people know a codec by, or else its identifier. */
export function codecName(identifier: string): string {
  const known = CODECS.find(([, pattern]) => pattern.test(identifier));
  return known?.[0] ?? identifier.replace(/^V_|[^ -~]/g, '').trim();
}

/** Names the container of an undamaged video, where it is one that the demuxer does not read. */
export async function otherContainerProblem(file: Blob): Promise<Problem | undefined> {
  const bytes = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const head = String.fromCharCode(...bytes);
  const container = OTHER_CONTAINERS.find(([, signature]) => signature.test(head))?.[0];
  if (!container) return undefined;
  const hasTheora = head.includes('\x80theora');
  if (container === 'Ogg' && !hasTheora) return new Problem('video/no-picture', {});
  const identifier = hasTheora ? 'V_THEORA' : AVI_CODEC.exec(head)?.[1];
  const codec = identifier && codecName(identifier);
  return new Problem('video/unsupported-container', { container, codec });
}
