/** The power of ten that makes all the numbers whole, if they are short decimals, and else 1. */
export function decimalScale(numbers: number[]): number {
  for (let digits = 0; digits <= 22; digits++) {
    const scale = Number(`1e${digits}`)
    const isWhole = (number: number): boolean => {
      const units = Math.round(number * scale)
      return Math.abs(units) < 1e15 && units / scale === number
    }
    if (numbers.every(isWhole)) return scale
  }
  return 1
}

/** `a - b` as it is on paper, if both are short decimals: 1.2 - 1 is 0.2. */
export function decimalDifference(a: number, b: number): number {
  const scale = decimalScale([a, b])
  return scale > 1 ? (Math.round(a * scale) - Math.round(b * scale)) / scale : a - b
}
