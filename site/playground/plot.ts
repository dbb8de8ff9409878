import * as Plot from '@observablehq/plot'
import type { Chart } from './report.js'

const FILL = 'var(--vp-c-brand-2)'
const ROW_HEIGHT = 26
const LONGEST_LABEL = 22

const short = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label
const marginFor = (labels: string[]): number =>
  16 + 7 * Math.max(...labels.map((label) => short(label).length))
const unique = (labels: string[]): string[] => [...new Set(labels)]
const compact = (value: number): string =>
  value.toLocaleString('en-US', { notation: Math.abs(value) < 1e4 ? 'standard' : 'compact' })

function optionsOf(chart: Chart, width: number): Plot.PlotOptions {
  if (chart.kind === 'bins') {
    const edge = (time: number): number | Date => (chart.hasDates ? new Date(time) : time)
    return {
      ariaLabel: 'A histogram of the result',
      height: 220,
      marginBottom: 36,
      x: { ticks: width / 110 },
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
  const rows = unique(chart.cells.map(({ row }) => row))
  return {
    ariaLabel: 'A heat map of the result',
    height: 40 + ROW_HEIGHT * rows.length,
    marginLeft: marginFor(rows),
    x: {
      type: 'band',
      axis: 'top',
      domain: unique(chart.cells.map(({ column }) => column)),
      label: null,
      tickFormat: short,
    },
    y: { type: 'band', domain: rows, label: null, tickFormat: short },
    opacity: { type: 'linear', zero: false, range: [0.06, 0.7] },
    marks: [
      Plot.cell(chart.cells, { x: 'column', y: 'row', fill: FILL, fillOpacity: 'value' }),
      Plot.text(chart.cells, { x: 'column', y: 'row', text: (cell) => compact(cell.value) }),
    ],
  }
}

export const plotOf = (chart: Chart, width: number): Element =>
  Plot.plot({ ...optionsOf(chart, width), width, style: { background: 'none', fontSize: '12px' } })
