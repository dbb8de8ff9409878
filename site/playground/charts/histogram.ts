import * as Plot from '@observablehq/plot'
import type { ChartOf } from '../report.js'
import { FILL } from './colours.js'
import { compact } from './numbers.js'

const DAY = 86_400_000

export function histogramOptions(chart: ChartOf<'bins'>, width: number): Plot.PlotOptions {
  const edge = (time: number): number | Date => (chart.hasDates ? new Date(time) : time)
  const isUtc = chart.bins.every(({ from, to }) => from % DAY === 0 && to % DAY === 0)
  return {
    ariaLabel: 'A histogram of the result',
    height: 220,
    marginBottom: 36,
    x: { ticks: width / 110, type: chart.hasDates ? (isUtc ? 'utc' : 'time') : 'linear' },
    y: { grid: true, label: null, tickFormat: compact },
    marks: [
      Plot.rectY(chart.bins, {
        x1: (bin) => edge(bin.from),
        x2: (bin) => edge(bin.to),
        y: 'value',
        fill: FILL,
        inset: 0.5,
      }),
      Plot.ruleY([0]),
    ],
  }
}
