import * as Plot from '@observablehq/plot'
import type { ChartOf } from '../report.js'
import { FILL } from './colours.js'
import { horizontalAxis, numberAxis } from './numbers.js'

const DAY = 86_400_000

export function histogramOptions(
  { bins, hasDates }: ChartOf<'bins'>,
  width: number,
): Plot.PlotOptions {
  const edges = bins.flatMap(({ from, to }) => [from, to])
  const y = numberAxis([0, ...bins.map(({ value }) => value)], 7)
  const marginLeft = 16 + y.labelWidth
  const x = hasDates ? undefined : horizontalAxis(edges, width - marginLeft)
  const overhang = x ? 4 + x.labelWidth / 2 : 20
  const edge = (time: number): number | Date => (hasDates ? new Date(time) : time)
  const areUtcDays = edges.every((time) => time % DAY === 0)
  const pixelsEach = (width - marginLeft - overhang) / bins.length
  return {
    ariaLabel: 'A histogram of the result',
    height: 220,
    marginLeft: Math.max(marginLeft, overhang),
    marginRight: overhang,
    marginBottom: 36,
    x: x?.scale ?? { ticks: width / 110, type: areUtcDays ? 'utc' : 'time' },
    y: { ...y.scale, grid: true, label: null },
    marks: [
      Plot.rect(bins, {
        x1: (bin) => edge(bin.from),
        x2: (bin) => edge(bin.to),
        y1: 0,
        y2: 'value',
        fill: FILL,
        // A gap would leave nothing of a narrow bin.
        insetLeft: pixelsEach > 4 ? 1 : 0,
        // Without an outline, a bin that is narrower than a pixel is faint.
        stroke: pixelsEach > 4 ? undefined : FILL,
        strokeWidth: 0.5,
      }),
      Plot.ruleY([0]),
    ],
  }
}
