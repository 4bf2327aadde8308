import {
  BlobSource,
  Input,
  MATROSKA,
  MP4,
  MPEG_TS,
  QTFF,
  WEBM,
  type InputVideoTrack,
} from 'mediabunny';
import helperUrl from '../../../../node_modules/mediabunny/dist/bundles/mediabunny.worker.js?url';
import { Problem } from '../../../support/problem.ts';
import { codecName, otherContainerProblem } from './codec-names.ts';
import { damagedVideo } from './problems.ts';

// Mediabunny joins colour and alpha in a worker, by default from a blob, which our policy forbids.
Object.assign(globalThis, { [Symbol.for('mediabunny:workerUrl')]: helperUrl });

export function openContainer(file: Blob): Input {
  return new Input({ source: new BlobSource(file), formats: [MP4, QTFF, WEBM, MATROSKA, MPEG_TS] });
}

/** The video in a file, provided that this browser can decode it. */
export async function decodableTrack(input: Input, file: Blob): Promise<InputVideoTrack> {
  if (!(await input.canRead())) throw (await otherContainerProblem(file)) ?? damagedVideo();
  const track = await input.getPrimaryVideoTrack();
  if (!track) {
    const hasSound = (await input.getAudioTracks()).length > 0;
    throw hasSound ? new Problem('video/no-picture', {}) : damagedVideo();
  }
  if (await track.canDecode()) return track;
  const identifier = (await track.getCodec()) ?? String(await track.getInternalCodecId());
  throw new Problem('video/unsupported-codec', { codec: codecName(identifier) });
}
