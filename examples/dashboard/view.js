import { AGGREGATES, FIELDS } from './query.js'

/** Children that are strings go in as text, never as markup. */
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

export const formatted = (number, digits = 0) =>
  number.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })

export function addChoices(name, type, choices, chosen) {
  for (const [value, { label }] of Object.entries(choices)) {
    const input = element('input', { name, type, value, checked: chosen.includes(value) })
    document.getElementById(name).append(element('label', {}, input, label))
  }
}

function barCell(name, value, rows) {
  const largest = Math.max(...rows.map(([, group]) => Math.abs(group[name])))
  const bar = element('div', { className: value < 0 ? 'bar negative' : 'bar' })
  bar.style.width = `${largest && (100 * Math.abs(value)) / largest}%`
  return element(
    'td',
    {},
    element('span', {}, formatted(value, AGGREGATES[name].digits)),
    element('div', { className: 'track' }, bar),
  )
}

export function show(status, { fields = [], aggregates = [], rows = [], code = '' } = {}) {
  const headings = [
    ...fields.map((name) => FIELDS[name]),
    ...aggregates.map((name) => AGGREGATES[name]),
  ]
  const lines = rows.map(([key, group]) =>
    element(
      'tr',
      {},
      ...key.map((part) => element('th', { scope: 'row' }, part)),
      ...aggregates.map((name) => barCell(name, group[name], rows)),
    ),
  )
  document
    .querySelector('thead')
    .replaceChildren(element('tr', {}, ...headings.map(({ label }) => element('th', {}, label))))
  document.querySelector('tbody').replaceChildren(...lines)
  document.querySelector('code').textContent = code
  document.querySelector('pre').hidden = !code
  document.querySelector('#status').textContent = status
}
