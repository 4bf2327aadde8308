/** A colour in Oklab, where equal steps look about equal: its lightness from 0 to 1, and its tint. */
export interface Oklab {
  lightness: number;
  a: number;
  b: number;
}

/** From linear light. The matrices are Björn Ottosson's definition of the space. */
export function oklab(red: number, green: number, blue: number): Oklab {
  const long = Math.cbrt(0.412221 * red + 0.536333 * green + 0.051446 * blue);
  const medium = Math.cbrt(0.211903 * red + 0.6807 * green + 0.107397 * blue);
  const short = Math.cbrt(0.088302 * red + 0.281719 * green + 0.629979 * blue);
  return {
    lightness: 0.210454 * long + 0.793618 * medium - 0.004072 * short,
    a: 1.977998 * long - 2.428592 * medium + 0.450594 * short,
    b: 0.025904 * long + 0.782772 * medium - 0.808676 * short,
  };
}

/** A tint this weak passes for grey. */
const GREY = 0.008;

/** Whether two colours have one hue to within these degrees, or are both as good as grey. */
export function hasSameHue(one: Oklab, other: Oklab, degrees: number): boolean {
  if ((one.a - other.a) ** 2 + (one.b - other.b) ** 2 <= GREY ** 2) return true;
  const along = one.a * other.a + one.b * other.b;
  const across = Math.abs(one.a * other.b - one.b * other.a);
  return across < along * Math.tan((degrees * Math.PI) / 180);
}

export function chromaOf({ a, b }: Oklab): number {
  return Math.sqrt(a * a + b * b);
}
