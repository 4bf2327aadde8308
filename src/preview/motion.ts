// What moves on a display that shows only stills. Each function changes samples' colours in place.

import type { Sweep } from '../displays/sweep.ts';

/** Far slower than the real thing, or there would be nothing to see. */
const SECONDS_PER_TURN = 10;

/** How much of a fan's picture has faded by the time the next arm arrives. */
const FADING = 0.25;

export function turnsVisibly(sweep: Sweep): boolean {
  return sweep.shape === 'cylinder' || sweep.arms !== undefined;
}

/** Shows a cylinder or a fan as it is `seconds` after the start. */
export function turn(colours: Uint32Array, sweep: Sweep, seconds: number): void {
  const steps = Math.round((seconds / SECONDS_PER_TURN) * sweep.steps) % sweep.steps;
  if (sweep.shape === 'cylinder') turnCylinder(colours, steps * sweep.leds);
  else if (sweep.arms) trailArms(colours, sweep, sweep.arms, steps * 2);
}

function turnCylinder(colours: Uint32Array, samples: number): void {
  const leaving = colours.slice(0, samples);
  colours.copyWithin(0, samples).set(leaving, colours.length - samples);
}

function trailArms(colours: Uint32Array, { leds, steps }: Sweep, arms: number, lead: number): void {
  const spacing = steps / arms;
  for (let step = 0; step < steps; step++) {
    const behind = (lead - step + steps) % spacing;
    const kept = Math.round(256 * (1 - (FADING * behind) / spacing));
    for (let sample = step * leds; sample < (step + 1) * leds; sample++) {
      colours[sample] = behind < 1 ? lightened(colours[sample]!) : scaled(colours[sample]!, kept);
    }
  }
}

/** `factor` is in 256ths. Red and blue lie far enough apart to share one multiplication. */
function scaled(colour: number, factor: number): number {
  return (
    ((((colour & 0xff00ff) * factor) >>> 8) & 0xff00ff) |
    ((((colour & 0xff00) * factor) >>> 8) & 0xff00)
  );
}

function lightened(colour: number): number {
  return scaled(colour, 176) + 0x505050;
}
