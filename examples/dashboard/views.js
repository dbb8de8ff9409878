import * as Plot from '@observablehq/plot'
import { map, pipe, sortBy, toArray } from 'pipefold'
import { element, formatted } from './dom.js'

const heading = (text, className = '') => element('th', { scope: 'col', className }, text)
const cell = (results, { name, digits }, className = '') =>
  element('td', { className: `number ${className}` }, formatted(results[name], digits))
const tableOf = (headings, lines) =>
  element('table', {}, element('thead', {}, element('tr', {}, ...headings)), ...lines)
const inKeyOrder = (groups, f) =>
  pipe(
    groups,
    sortBy((group) => group.key),
    map(f),
    toArray(),
  )

export function pivot(table, { rows, columns, measures }) {
  const block = (label, cells, overall, className = '') =>
    element(
      'tbody',
      { className },
      ...measures.map((measure, at) =>
        element(
          'tr',
          {},
          element('th', { scope: 'row' }, at ? '' : label),
          element('td', { className: 'faint' }, measure.label),
          ...cells.map((results) => cell(results, measure)),
          cell(overall, measure, 'total'),
        ),
      ),
    )
  const headings = [...table.columns.map(columns.show), 'Total'].map((text) =>
    heading(text, 'number'),
  )
  return tableOf(
    [heading(rows.label), heading('Measure'), ...headings],
    [
      ...table.rows.map(({ key, cells, total }) => block(rows.show(key), cells, total)),
      block('Total', table.totals.cells, table.totals.total, 'total'),
    ],
  )
}

export function histogram(bins, { spread }) {
  if (!bins.length) return element('p', {}, 'No flights.')
  const titleOf = ({ from, to, value }) =>
    `${spread.show(from)} to ${spread.show(to)}: ${formatted(value)} flights`
  const chart = Plot.plot({
    width: Math.min(innerWidth - 64, 640),
    height: 214,
    marginLeft: 48,
    marginTop: 28,
    marginBottom: 54,
    x: { label: spread.label, type: bins[0].from instanceof Date ? 'time' : 'linear' },
    y: { label: 'Flights', grid: true },
    marks: [
      Plot.rectY(bins, {
        x1: 'from',
        x2: 'to',
        y: 'value',
        title: titleOf,
        insetLeft: 1,
        className: 'bins',
      }),
      Plot.ruleY([0]),
    ],
  })
  // The page's security policy forbids inline styles, so style.css has Plot's rules instead.
  chart.querySelector('style').remove()
  return chart
}

export function tree(root, { levels, measures }) {
  const body = element('tbody', {})

  /** The line of a group. The lines of its children are made when it is opened. */
  function lineOf({ value, children }, label, depth) {
    const toggle = element(
      children.length ? 'button' : 'span',
      { className: `depth-${depth}` },
      label,
    )
    const line = element(
      'tr',
      {},
      element('th', { scope: 'row' }, toggle),
      ...measures.map((measure) => cell(value, measure)),
    )
    line.dataset.depth = depth
    if (!children.length) return line
    toggle.ariaExpanded = 'false'
    toggle.addEventListener('click', () => {
      const opens = toggle.ariaExpanded === 'false'
      toggle.ariaExpanded = String(opens)
      if (opens)
        line.after(
          ...inKeyOrder(children, (child) =>
            lineOf(child, levels[depth].show(child.key), depth + 1),
          ),
        )
      else while (line.nextSibling?.dataset.depth > depth) line.nextSibling.remove()
    })
    return line
  }

  body.append(lineOf(root, 'Total', 0))
  // The total and its first group start open.
  for (const at of [0, 1]) body.rows[at]?.querySelector('button')?.click()
  const path = levels.map(({ label }) => label).join(' › ')
  return tableOf([heading(path), ...measures.map(({ label }) => heading(label, 'number'))], [body])
}
