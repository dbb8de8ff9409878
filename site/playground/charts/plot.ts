import * as Plot from '@observablehq/plot'
import type { Chart } from '../report.js'
import { barsOptions } from './bars.js'
import { heatMapOptions } from './heatMap.js'
import { histogramOptions } from './histogram.js'
import { linesOptions } from './lines.js'

function optionsOf(chart: Chart, width: number): Plot.PlotOptions {
  if (chart.kind === 'bins') return histogramOptions(chart, width)
  if (chart.kind === 'bars') return barsOptions(chart, width)
  if (chart.kind === 'series') return linesOptions(chart, width)
  return heatMapOptions(chart, width)
}

export const plotOf = (chart: Chart, width: number): Element =>
  Plot.plot({
    width,
    ...optionsOf(chart, width),
    style: { background: 'none', fontSize: '12px', maxWidth: 'none' },
  })
