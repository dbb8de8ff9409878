// Axes and labels for numbers of any size.
import type { Amount } from '../report.js'
import { widthOf } from './labels.js'

/** Further digits are mostly the noise of floating point, as in 0.1 + 0.2. */
const MOST_DIGITS = 14

export const withoutNoise = (value: number): number => Number(value.toPrecision(MOST_DIGITS))

/** Writes a number in the notation that suits `size`. Only zero is written as 0. */
export function numberText(value: number, size: number, digits = MOST_DIGITS): string {
  if (!value) return '0'
  const isExtreme = size < 1e-4 || size >= 1e15
  // 1,000,001 is easier to read than 1.000001M.
  const isRound =
    Number(value.toPrecision(4)) === Number(value.toPrecision(Math.min(digits, MOST_DIGITS)))
  const plain = size >= 1e4 && isRound ? 'compact' : 'standard'
  const notation = isExtreme ? 'scientific' : plain
  const wholeDigits = notation === 'standard' ? Math.floor(Math.log10(size)) + 1 : 0
  const maximumSignificantDigits = Math.min(Math.max(digits, wholeDigits), MOST_DIGITS)
  return value.toLocaleString('en-US', { notation, maximumSignificantDigits }).replace('E', 'e')
}

export function extentOf(amounts: Amount[]): [number, number] {
  const values = amounts.filter((value) => value !== null)
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
}

export interface NumberAxis {
  scale: { type: 'linear'; domain: number[]; ticks: number[]; tickFormat(value: number): string }
  labelWidth: number
}

/** An axis over `amounts`, with at most about `count` steps. Whole numbers get no ticks between them. */
export function numberAxis(amounts: Amount[], count: number): NumberAxis {
  const [low, most] = extentOf(amounts).map(withoutNoise)
  // A scale needs two ends. With one, every value would be drawn at full size.
  const high = most > low ? most : low + (Math.abs(low) || 1)
  const areWhole = amounts.every((value) => value === null || Number.isInteger(value))
  const size = Math.max(-low, high)
  const least = Math.max((high - low) / count, areWhole ? 1 : 0, size * 10 ** (1 - MOST_DIGITS))
  const power = 10 ** Math.floor(Math.log10(least))
  const step = [1, 2, 5, 10]
    .map((factor) => factor * power)
    .find((each) => withoutNoise(each / least) >= 1)!
  const first = Math.ceil(withoutNoise(low / step))
  const length = Math.floor(withoutNoise(high / step)) - first + 1
  const round = Array.from({ length }, (_, at) => withoutNoise((first + at) * step))
  const ticks = round.length > 1 ? round : endsOf(low, high, step)
  const tickFormat = (value: number): string => numberText(value, size)
  const domain = [Math.min(low, ticks[0]), Math.max(high, ticks.at(-1)!)]
  return {
    scale: { type: 'linear', domain, ticks, tickFormat },
    labelWidth: widthOf(ticks.map(tickFormat)),
  }
}

/** Two ticks just outside the values, for an axis that has no room for two round ones inside. */
function endsOf(low: number, high: number, step: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(Math.min(step, high - low)))
  return [Math.floor(low / unit) * unit, Math.ceil(high / unit) * unit].map(withoutNoise)
}

/** An axis from left to right, with as many ticks as have room for their labels. */
export function horizontalAxis(amounts: Amount[], pixels: number): NumberAxis {
  for (let count = Math.max(Math.floor(pixels / 60), 1); ; count--) {
    const axis = numberAxis(amounts, count)
    if (count === 1 || axis.scale.ticks.length * (axis.labelWidth + 12) <= pixels) return axis
  }
}
