import { expose, transfer } from 'comlink';
import type { DisplayChoice } from '../conversion.ts';
import { blankLightImage, type LightImage } from '../images.ts';
import { createRenderer, type Renderer } from '../render.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import { targetFor } from '../target.ts';
import { framesIn, type FrameBatch } from './frame-batch.ts';

const jobs = new Map<number, { renderer: Renderer; image: LightImage }>();

const service = {
  /** Answers once the worker runs. */
  isReady: () => true,

  /** Works out a display's tables before they are needed. */
  prepare(display: DisplayChoice): void {
    createRenderer(targetFor(display), DEFAULT_SETTINGS);
  },

  start(id: number, display: DisplayChoice, settings: EditSettings): void {
    const target = targetFor(display);
    jobs.set(id, {
      renderer: createRenderer(target, settings),
      image: blankLightImage(target.viewport),
    });
  },

  /** The batch's memory goes back, to be used again. */
  render(id: number, batch: FrameBatch) {
    const { renderer, image } = jobs.get(id)!;
    const frames = Array.from(framesIn(batch, image), renderer.frame);
    const { memory } = batch;
    return transfer({ frames, memory }, [memory, ...frames.map(({ buffer }) => buffer)]);
  },

  end(id: number): void {
    jobs.delete(id);
  },
};

export type RenderService = typeof service;

expose(service);
