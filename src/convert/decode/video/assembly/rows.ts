// The loops that touch every pixel of a video, in AssemblyScript. Each `usize` is an address in the
// memory that ../workspace.ts lays out. A plane's values have 16 bits if `isWide`, or else 8.

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- each type gets its own code */

/** Colours are worked out in whole numbers, with this many bits after the point. */
const FRACTION_BITS = 14;
const ONE = f64(1 << FRACTION_BITS);

/**
 * Puts the values of some lines through `table`, and leaves in `totals[x]` the sum of all that are
 * left of `x`. It may overflow, which differences cancel out.
 */
export function sumLines(
  line: usize,
  stride: usize,
  lineCount: i32,
  width: i32,
  isWide: bool,
  table: usize,
  totals: usize,
): void {
  memory.fill(totals, 0, 4 * (width + 1));
  // Three lines in one loop read and write `totals` a third as often.
  for (; lineCount >= 3; lineCount -= 3, line += 3 * stride) {
    if (isWide) addThreeLines<u16>(line, stride, width, table, totals);
    else addThreeLines<u8>(line, stride, width, table, totals);
  }
  for (; lineCount > 0; lineCount--, line += stride) {
    if (isWide) addLine<u16>(line, width, table, totals);
    else addLine<u8>(line, width, table, totals);
  }
}

function addLine<Value>(line: usize, width: i32, table: usize, totals: usize): void {
  for (let x = 0, total = 0; x < width; x++, line += sizeof<Value>()) {
    total += intAt(table, i32(load<Value>(line)));
    totals += 4;
    store<i32>(totals, load<i32>(totals) + total);
  }
}

function addThreeLines<Value>(
  line: usize,
  stride: usize,
  width: i32,
  table: usize,
  totals: usize,
): void {
  for (let x = 0, total = 0; x < width; x++, line += sizeof<Value>()) {
    total +=
      intAt(table, i32(load<Value>(line))) +
      intAt(table, i32(load<Value>(line + stride))) +
      intAt(table, i32(load<Value>(line + 2 * stride)));
    totals += 4;
    store<i32>(totals, load<i32>(totals) + total);
  }
}

/** From the `totals` of so many lines, the mean of each of `count` boxes. */
export function averageBoxes(
  totals: usize,
  lineCount: i32,
  starts: usize,
  ends: usize,
  count: i32,
  means: usize,
): void {
  for (let box = 0; box < count; box++) {
    const start = intAt(starts, box);
    const end = intAt(ends, box);
    const sum = intAt(totals, end) - intAt(totals, start);
    store<f32>(means + 4 * box, f32(f64(sum) / f64((end - start) * lineCount)));
  }
}

/** Adds two values for each of `count` boxes. `near` and `far` list their offsets in the two lines. */
export function sumPairs(
  nearLine: usize,
  farLine: usize,
  near: usize,
  far: usize,
  count: i32,
  isWide: bool,
  sums: usize,
): void {
  for (let box = 0; box < count; box++) {
    const one = nearLine + intAt(near, box);
    const other = farLine + intAt(far, box);
    const sum = isWide
      ? i32(load<u16>(one)) + i32(load<u16>(other))
      : i32(load<u8>(one)) + i32(load<u8>(other));
    store<i32>(sums + 4 * box, sum);
  }
}

/** Makes opaque pixels, four at a time, from luma's mean squares and the sums of chroma's pairs. */
export function paintRow(
  squares: usize,
  uSums: usize,
  vSums: usize,
  count: i32,
  neutral: i32,
  redFromV: f64,
  greenFromU: f64,
  greenFromV: f64,
  blueFromU: f64,
  pixels: usize,
): void {
  const grey = i32x4.splat(2 * neutral);
  const redV = factorForPair(redFromV);
  const greenU = factorForPair(greenFromU);
  const greenV = factorForPair(greenFromV);
  const blueU = factorForPair(blueFromU);
  for (let at = 0; at < 4 * count; at += 16) {
    const left = twoRoots(v128.load64_zero(squares + at));
    const right = twoRoots(v128.load64_zero(squares + at + 8));
    const luma = i32x4.shuffle(left, right, 0, 1, 4, 5);
    const u = i32x4.sub(v128.load(uSums + at), grey);
    const v = i32x4.sub(v128.load(vSums + at), grey);
    const red = toBytes(luma, i32x4.mul(redV, v));
    const green = toBytes(luma, i32x4.add(i32x4.mul(greenU, u), i32x4.mul(greenV, v)));
    const blue = toBytes(luma, i32x4.mul(blueU, u));
    const colour = v128.or(red, v128.or(i32x4.shl(green, 8), i32x4.shl(blue, 16)));
    v128.store(pixels + at, v128.or(colour, i32x4.splat(0xff << 24)));
  }
}

function factorForPair(factor: f64): v128 {
  return i32x4.splat(i32(floor((factor * ONE) / 2 + 0.5)));
}

/** With a half added, so that `toBytes` rounds. */
function twoRoots(squares: v128): v128 {
  const roots = f64x2.mul(f64x2.sqrt(f64x2.promote_low_f32x4(squares)), f64x2.splat(ONE));
  return i32x4.trunc_sat_f64x2_s_zero(f64x2.add(roots, f64x2.splat(ONE / 2)));
}

function toBytes(luma: v128, tint: v128): v128 {
  const whole = i32x4.shr_s(i32x4.add(luma, tint), FRACTION_BITS);
  return i32x4.min_s(i32x4.max_s(whole, i32x4.splat(0)), i32x4.splat(255));
}

function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}
