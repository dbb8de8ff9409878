import { FIELDS, FILTERS, MEASURES, SPREADS } from './choices.js'
import { element, formatted } from './dom.js'
import * as queries from './queries.js'
import * as views from './views.js'

const form = document.querySelector('form')
const main = document.querySelector('main')
const status = document.querySelector('#status')

function addSelect(name, label, choices, chosen) {
  const options = Object.entries(choices).map(([value, choice]) =>
    element('option', { value, selected: value === chosen }, choice.label),
  )
  document
    .querySelector('#selects')
    .append(element('label', {}, label, element('select', { name }, ...options)))
}

addSelect('wanted', 'Flights', FILTERS, 'late')
addSelect('rows', 'Rows', FIELDS, 'time')
addSelect('columns', 'Columns', FIELDS, 'month')
addSelect('third', 'Then subtotal by', { none: { label: 'Nothing' }, ...FIELDS }, 'weekday')
addSelect('spread', 'Histogram of', SPREADS, 'week')
for (const [value, { label }] of Object.entries(MEASURES)) {
  const checked = value === 'flights' || value === 'meanDelay'
  const input = element('input', { name: 'measures', type: 'checkbox', value, checked })
  document.querySelector('#measures').append(element('label', {}, input, label))
}

function readChoices() {
  const data = new FormData(form)
  const [rows, columns, third] = ['rows', 'columns', 'third'].map((name) => FIELDS[data.get(name)])
  return {
    wanted: FILTERS[data.get('wanted')],
    spread: SPREADS[data.get('spread')],
    rows,
    columns,
    levels: [rows, columns, third].filter(Boolean),
    measures: data.getAll('measures').map((name) => ({ name, ...MEASURES[name] })),
  }
}

function update(flights) {
  const choices = readChoices()
  main.hidden = !choices.measures.length
  if (main.hidden) return void (status.textContent = 'Pick at least one measure.')
  let took = 0
  for (const section of main.children) {
    const start = performance.now()
    const { result, code } = queries[section.id](flights, choices)
    took += performance.now() - start
    section.querySelector('.view').replaceChildren(views[section.id](result, choices))
    section.querySelector('code').textContent = code
  }
  status.textContent = `Three passes over ${formatted(flights.length)} flights took ${formatted(took)} ms. Delays are in minutes.`
}

try {
  const response = await fetch('flights.json')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  const flights = await response.json()
  form.addEventListener('change', () => update(flights))
  update(flights)
} catch (error) {
  status.textContent = `Could not load the flights: ${error.message}`
}
