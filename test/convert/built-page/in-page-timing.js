import { openSource } from '../../../src/convert/open-source.ts';
import { RD56C, convert, edit } from '../support/convert.js';
import { encoded, painted, quadrants } from '../support/files.js';
import { control, gif, image } from '../support/gif.js';
import { webm } from '../support/webm.js';

/** The two sides take turns file by file, so that both meet the same load. */
export async function timeRound(gifs) {
  const round = { decoding: 0, converting: 0, decoded: 0, converted: 0 };
  for (const gif of gifs) {
    const data = await gif.arrayBuffer();
    const start = performance.now();
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await decoder.tracks.ready;
    const { frameCount } = decoder.tracks.selectedTrack;
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      (await decoder.decode({ frameIndex })).image.close();
    }
    decoder.close();
    const middle = performance.now();
    const { picture } = await convert(gif, { timing: 'every-frame' });
    round.converting += performance.now() - middle;
    round.decoding += middle - start;
    round.decoded += frameCount;
    round.converted += picture.frames.length;
  }
  return { ...round, ratio: round.converting / round.decoding };
}

/** Returns the tasks that the browser reports as over 50 ms. */
export async function longTasksDuring(sources) {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
  const durations = [];
  await pause();
  const observer = new PerformanceObserver((list) => {
    durations.push(...list.getEntries().map(({ duration }) => duration));
  });
  observer.observe({ type: 'longtask' });
  for (const source of sources) {
    const opened = await openSource(source);
    await opened.draft(edit(), RD56C);
    await opened.convert(edit({ timing: 'every-frame' }), RD56C, { withSourceFrames: true });
    opened.close();
  }
  await pause();
  const found = [...durations];
  for (const end = performance.now() + 80; performance.now() < end;);
  await pause();
  observer.disconnect();
  return { found, noticesLongTasks: durations.length > found.length };
}

export async function heavySources() {
  const enlarged = (width, height) =>
    painted(width, height, (context) => context.drawImage(quadrants(), 0, 0, width, height));
  const circles = Array.from(
    { length: 300 },
    (_, at) => `<circle cx="${at % 20}" cy="${at / 20}" r="0.6"/>`,
  );
  return [
    await encoded(enlarged(8660, 5774), 'jpeg'),
    await webm(new Array(10).fill(enlarged(1920, 1080)), { delay: 40 }),
    new Blob([
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 15">${circles.join('')}</svg>`,
    ]),
    { text: 'Round and round', layout: 'rim', scrolling: true },
  ];
}

export async function timeDrafts([photo]) {
  const times = [performance.now()];
  const opened = await openSource(photo);
  times.push(performance.now());
  for (let move = 0; move < 20; move++) {
    await opened.draft(edit({ zoom: 1 + move / 20 }), RD56C);
    times.push(performance.now());
  }
  opened.close();
  return { opening: times[1] - times[0], draft: (times[21] - times[1]) / 20 };
}

/** Every frame covers the screen and differs from the one before. */
export function fullHdGifs(frameCounts) {
  const size = { width: 1920, height: 1080 };
  const palette = Array.from({ length: 16 }, (_, index) => [16 * index, 255 - 16 * index, 128]);
  const frames = [0, 5, 10].map((shift) => {
    const indices = new Uint8Array(1920 * 1080).map(
      (_, at) => ((at % 1920) / 40 + at / 99_000 + shift) % 16,
    );
    return new Blob([control(), image({ ...size, codeSize: 4, indices })]);
  });
  const fileOf = (length) =>
    gif(
      { ...size, palette },
      Array.from({ length }, (_, at) => frames[at % 3]),
    );
  return frameCounts.map(fileOf);
}

export async function timeConversion(file) {
  const start = performance.now();
  const { picture } = await convert(file);
  const milliseconds = performance.now() - start;
  return { milliseconds, outputMb: (picture.frames.length * picture.frames[0].byteLength) / 1e6 };
}
