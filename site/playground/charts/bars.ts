import * as Plot from '@observablehq/plot'
import type { ChartOf } from '../report.js'
import { FILL } from './colours.js'
import { marginFor, ROW_HEIGHT, short } from './labels.js'
import { compact } from './numbers.js'

export function barsOptions({ label, bars }: ChartOf<'bars'>, width: number): Plot.PlotOptions {
  const keys = bars.map(({ key }) => key)
  return {
    ariaLabel: 'A bar chart of the result',
    height: 50 + ROW_HEIGHT * keys.length,
    marginLeft: marginFor(keys),
    marginBottom: 38,
    x: { grid: true, label, ticks: (width - marginFor(keys)) / 110, tickFormat: compact },
    y: { type: 'band', domain: keys, label: null, tickFormat: short },
    marks: [Plot.barX(bars, { x: 'value', y: 'key', fill: FILL }), Plot.ruleX([0])],
  }
}
