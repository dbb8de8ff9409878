import { AGGREGATES, codeOf, FIELDS, FILTERS, run } from './query.js'
import { addChoices, formatted, show } from './view.js'

const form = document.querySelector('form')

function update(flights) {
  const data = new FormData(form)
  const query = {
    filter: data.get('filter'),
    fields: data.getAll('fields'),
    aggregates: data.getAll('aggregates'),
  }
  if (!query.aggregates.length) return show('Pick at least one aggregate.')
  const start = performance.now()
  const { size, rows } = run(flights, query)
  const took = formatted(performance.now() - start, 1)
  const status = `Top ${rows.length} of ${formatted(size)} ${size === 1 ? 'group' : 'groups'}, from ${formatted(flights.length)} flights in ${took} ms`
  show(status, { ...query, rows, code: codeOf(query) })
}

addChoices('filter', 'radio', FILTERS, ['late'])
addChoices('fields', 'checkbox', FIELDS, ['origin', 'month'])
addChoices('aggregates', 'checkbox', AGGREGATES, ['count', 'meanDelay', 'worstDelay'])

try {
  const response = await fetch('flights.json')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  const flights = await response.json()
  form.addEventListener('change', () => update(flights))
  update(flights)
} catch (error) {
  show(`Could not load the flights: ${error.message}`)
}
