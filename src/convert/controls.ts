import { clamp } from '../support/clamp.ts';

/** Describes one setting that the editor can change. */
export interface Control<Value> {
  /** A stored picture takes this where it lacks the setting, so it must never change its look. */
  default: Value;
  /** The nearest valid value to a stored one, or `undefined` where that makes no sense. */
  read(stored: unknown): Value | undefined;
}

/** `step` suits a slider; values between are valid. */
export interface Range {
  min: number;
  max: number;
  step: number;
}

export type ValuesOf<Controls> = {
  [Key in keyof Controls]: Controls[Key] extends Control<infer Value> ? Value : never;
};

export function number(initial: number, range: Range): Control<number> & Range {
  const read = (stored: unknown) =>
    Number.isFinite(stored) ? clamp(stored as number, range.min, range.max) : undefined;
  return { ...range, default: initial, read };
}

/** A whole number from 1, which is also its default. */
export function count(max: number): Control<number> & Range {
  const control = number(1, { min: 1, max, step: 1 });
  return { ...control, read: (stored) => Math.round(control.read(stored) ?? 1) };
}

/** The first is the default. */
export function choice<const Value extends string>(...values: [Value, ...Value[]]): Control<Value> {
  return { default: values[0], read: (stored) => values.find((value) => value === stored) };
}

export function toggle(initial = false): Control<boolean> {
  return { default: initial, read: (stored) => (typeof stored === 'boolean' ? stored : undefined) };
}

export function text(initial: string, pattern = /^/): Control<string> {
  const read = (stored: unknown) =>
    typeof stored === 'string' && pattern.test(stored) ? stored : undefined;
  return { default: initial, read };
}

/** `#rrggbb` */
export function colour(initial: string): Control<string> {
  return text(initial, /^#[0-9a-f]{6}$/i);
}

/** A valid value for each control, from anything. */
export function readValues<Controls extends Record<string, Control<unknown>>>(
  controls: Controls,
  stored: unknown,
): ValuesOf<Controls> {
  const given = Object(stored) as Record<string, unknown>;
  const entries = Object.entries(controls).map(([key, control]) => [
    key,
    control.read(given[key]) ?? control.default,
  ]);
  return Object.fromEntries(entries) as ValuesOf<Controls>;
}
