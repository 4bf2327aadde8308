// A file of its own, because Mediabunny looks at the user agent only once.

import { BlobSource, Input, VideoSampleSink, WEBM } from 'mediabunny';
import { everyday } from '../support/everyday.js';
import {
  expectClose,
  expectScene,
  firstFrame,
  withDecodersConfigured,
} from '../support/video-frames.js';

describe('An HDR video on Android, where each frame is redrawn through a canvas', () => {
  before(() => {
    const value = navigator.userAgent.replace(/\(.*?\)/, '(Linux; Android 15)');
    Object.defineProperty(navigator, 'userAgent', { value });
  });

  it('has the colours of its scene', async () => {
    expectScene(await firstFrame('hdr-hlg.webm'), 18);
  });

  it('is left to the canvas if the decoder keeps the HDR label, and not mapped twice', async () => {
    const colorSpace = {
      matrix: 'bt2020-ncl',
      primaries: 'bt2020',
      transfer: 'hlg',
      fullRange: false,
    };
    const { pixelAt } = await withDecodersConfigured({ colorSpace }, () =>
      firstFrame('hdr-hlg.webm'),
    );
    const source = new BlobSource(await everyday('hdr-hlg.webm'));
    const track = await new Input({ source, formats: [WEBM] }).getPrimaryVideoTrack();
    const sample = await new VideoSampleSink(track).getSample(0);
    const canvas = new OffscreenCanvas(100, 100).getContext('2d');
    sample.drawWithFit(canvas, { fit: 'fill' });
    sample.close();
    expectClose(pixelAt(0.28, 0.55), [...canvas.getImageData(28, 55, 1, 1).data], 3);
  });
});
