// The quick path for bins of equal width: a number that lies well inside a bin that is already open.

/** Up to this many widths from zero, the rounding error of a division is far below `SAFE_MARGIN`. */
const MOST_SAFE_WIDTHS = 1e10
/** A value at least this share of a width away from both edges cannot be rounded into another bin. */
const SAFE_MARGIN = 0.001

export interface Grid {
  origin: number
  /** One over the width, since multiplying is quicker than dividing. */
  perWidth: number
  /** The quick path takes the values from `least` up to but not including `most`. */
  least: number
  most: number
}

export function gridOf(origin: number, width: number, from = -Infinity, to = Infinity): Grid {
  const safeUpTo = width * MOST_SAFE_WIDTHS - Math.abs(origin)
  return {
    origin,
    perWidth: 1 / width,
    least: Math.max(from, -safeUpTo),
    most: Math.min(to, safeUpTo),
  }
}

/** The state of a value's bin, if the quick path finds it. If not, the axis must be asked. */
export function quickStateOf(
  grid: Grid,
  { near }: { near: (object | undefined)[] },
  value: unknown,
): object | undefined {
  if (typeof value !== 'number' || !(value >= grid.least && value < grid.most)) return undefined
  const exact = (value - grid.origin) * grid.perWidth
  // Unlike `Math.floor`, this gives an integer that can index an array as it is. It is wrong for a
  // negative or huge number, but the fraction is then out of range.
  const bin = exact | 0
  const fraction = exact - bin
  return fraction > SAFE_MARGIN && fraction < 1 - SAFE_MARGIN && bin < near.length
    ? near[bin]
    : undefined
}
