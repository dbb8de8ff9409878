import * as Plot from '@observablehq/plot'
import type { ChartOf } from '../report.js'
import { FILL } from './colours.js'
import { marginFor, ROW_HEIGHT, short } from './labels.js'
import { horizontalAxis } from './numbers.js'

export function barsOptions({ label, bars }: ChartOf<'bars'>, width: number): Plot.PlotOptions {
  const keys = bars.map(({ key }) => key)
  const x = horizontalAxis([0, ...bars.map(({ value }) => value)], width - marginFor(keys))
  const overhang = 4 + x.labelWidth / 2
  return {
    ariaLabel: 'A bar chart of the result',
    height: 50 + ROW_HEIGHT * keys.length,
    marginLeft: Math.max(marginFor(keys), overhang),
    marginRight: overhang,
    marginBottom: 38,
    x: { ...x.scale, grid: true, label },
    y: { type: 'band', domain: keys, label: null, tickFormat: short },
    marks: [Plot.barX(bars, { x1: 0, x2: 'value', y: 'key', fill: FILL }), Plot.ruleX([0])],
  }
}
