import { expect } from '../../support/expect.js';
import { openClip } from './convert.js';
import { everyday } from './everyday.js';

export const DISC = { width: 110, height: 110, round: true };
export const SCENE = { grass: [60, 130, 50], wall: [190, 70, 50], sun: [255, 220, 80] };

export function expectClose(found, wanted, most) {
  const distance = Math.max(...wanted.map((value, at) => Math.abs(value - found[at])));
  expect(distance, `${[...found].slice(0, wanted.length)} against ${wanted}`).to.be.at.most(most);
}

/** A clip's first frame, as a function from fractions of its width and height to a pixel. */
export async function firstFrame(name) {
  const clip = await openClip(await everyday(name));
  const reader = clip.reader(DISC, 1);
  const { width, height, data } = await reader.read(0);
  reader.close();
  clip.close();
  const pixelAt = (across, down) =>
    data.subarray(4 * (Math.floor(down * height) * width + Math.floor(across * width)));
  return { pixelAt, size: [clip.width, clip.height], shape: width / height };
}

export function expectScene({ pixelAt }, most) {
  expectClose(pixelAt(0.5, 0.9), SCENE.grass, most);
  expectClose(pixelAt(0.28, 0.55), SCENE.wall, most);
  expectClose(pixelAt(0.71, 0.21), SCENE.sun, most);
}

/** Replaces a property, given as a descriptor, for as long as `work` takes. */
export async function withProperty(object, name, descriptor, work) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, descriptor);
  return work().finally(() => Object.defineProperty(object, name, original));
}

/** As with a decoder that goes by its own findings, and not by what it is told. */
export function withDecodersConfigured(findings, work) {
  const { configure } = VideoDecoder.prototype;
  function value(config) {
    configure.call(this, { ...config, ...findings });
  }
  return withProperty(VideoDecoder.prototype, 'configure', { value }, work);
}
