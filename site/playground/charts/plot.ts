import * as Plot from '@observablehq/plot'
import type { Chart } from '../report.js'

const FILL = 'var(--vp-c-brand-2)'
const DAY = 86_400_000
const ROW_HEIGHT = 26
const LONGEST_LABEL = 22

const short = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label
/** About how many pixels the longest text takes. */
const widthOf = (texts: string[]): number => 7.5 * Math.max(...texts.map(({ length }) => length))
const marginFor = (labels: string[]): number => 16 + widthOf(labels.map(short))
const compact = (value: number): string =>
  value.toLocaleString('en-US', { notation: Math.abs(value) < 1e4 ? 'standard' : 'compact' })

function optionsOf(chart: Chart, width: number): Plot.PlotOptions {
  if (chart.kind === 'bins') {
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
  if (chart.kind === 'bars') {
    const keys = chart.bars.map(({ key }) => key)
    return {
      ariaLabel: 'A bar chart of the result',
      height: 50 + ROW_HEIGHT * keys.length,
      marginLeft: marginFor(keys),
      marginBottom: 38,
      x: {
        grid: true,
        label: chart.label,
        ticks: (width - marginFor(keys)) / 110,
        tickFormat: compact,
      },
      y: { type: 'band', domain: keys, label: null, tickFormat: short },
      marks: [Plot.barX(chart.bars, { x: 'value', y: 'key', fill: FILL }), Plot.ruleX([0])],
    }
  }
  // Rows and columns go by place, since two keys may have the same label.
  const { rows, columns } = chart
  const marginLeft = marginFor(rows)
  // A map that is too wide for its numbers scrolls, and labels that are too wide for a column are turned upright.
  const band = Math.max(
    (width - marginLeft) / columns.length,
    12 + widthOf(chart.cells.map(({ value }) => compact(value))),
    24,
  )
  const labelWidth = widthOf(columns.map(short))
  const isUpright = labelWidth + 8 > band
  const marginTop = isUpright ? 24 + labelWidth : 30
  return {
    ariaLabel: 'A heat map of the result',
    width: marginLeft + band * columns.length,
    height: marginTop + 10 + ROW_HEIGHT * rows.length,
    marginLeft,
    marginTop,
    marginRight: 0,
    x: {
      type: 'band',
      axis: 'top',
      domain: [...columns.keys()],
      label: null,
      tickFormat: (at) => short(columns[at]),
      tickRotate: isUpright ? -90 : 0,
    },
    y: { type: 'band', domain: [...rows.keys()], label: null, tickFormat: (at) => short(rows[at]) },
    opacity: { type: 'linear', zero: false, range: [0.06, 0.7] },
    marks: [
      Plot.cell(chart.cells, { x: 'column', y: 'row', fill: FILL, fillOpacity: 'value' }),
      Plot.text(chart.cells, { x: 'column', y: 'row', text: (cell) => compact(cell.value) }),
    ],
  }
}

export const plotOf = (chart: Chart, width: number): Element =>
  Plot.plot({
    width,
    ...optionsOf(chart, width),
    style: { background: 'none', fontSize: '12px', maxWidth: 'none' },
  })
