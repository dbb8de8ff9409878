// The bytes that typical bundles may take. They are requirements: `--update` leaves them alone, and
// raising one is a decision that a release has to justify.
import { readFileSync } from 'node:fs'
import { measureApp } from '../bench/app/measure.js'
import { compiled, sourceOf } from '../bench/compile.js'
import { gzipped, minified, root } from '../bench/minify.js'

const job = (imports, steps) =>
  `import { ${imports} } from 'pipefold'\nexport default (rows) => pipe(rows, ${steps})`

const BUNDLES = {
  'filter, groupBy': job(
    'pipe, filter, groupBy',
    'filter((o) => o.paid), groupBy((o) => o.region)',
  ),
  'map, toArray': job('pipe, map, toArray', 'map((o) => o.id), toArray()'),
  'derive, toArray': "export { pipe, derive, toArray } from 'pipefold'",
  'pivotTable, summing': "export { pipe, pivotTable, summing } from 'pipefold'",
  'timeSeries, summing': "export { pipe, timeSeries, summing } from 'pipefold'",
  "the README's example": readFileSync(`${root}/README.md`, 'utf8').match(/```ts\n([^]*?)```/)[1],
  'the dashboard': sourceOf('dashboards/pipefold.js'),
}

const WAYS = {
  production: (code) => minified(code, root),
  compiled: async (code) => minified(await compiled(code), root),
  development: (code) => minified(code, root, []),
  'compiled for development': async (code) => minified(await compiled(code), root, []),
}

const BUDGETS = {
  'filter, groupBy': {
    production: 1920,
    compiled: 900,
    development: 3800,
    'compiled for development': 2400,
  },
  'map, toArray': { production: 1225, compiled: 260 },
  'derive, toArray': { production: 4200 },
  'pivotTable, summing': { production: 6100 },
  'timeSeries, summing': { production: 4600 },
  "the README's example": { production: 3120, compiled: 1150 },
  'the dashboard': { production: 5350, compiled: 2360 },
}

/** `{ name, amount, limit }` for each budget. */
export async function measureBudgets() {
  const budgets = []
  for (const [bundle, limits] of Object.entries(BUDGETS)) {
    for (const [way, limit] of Object.entries(limits))
      budgets.push({
        name: `${bundle}, ${way}`,
        amount: gzipped(await WAYS[way](BUNDLES[bundle])),
        limit,
      })
  }
  const { jobs, left, sizes } = await measureApp()
  return [
    ...budgets,
    {
      name: 'the application, compiled, against not compiled',
      amount: sizes.compiled,
      limit: sizes.plain - 1,
    },
    {
      name: `its jobs that need the run time (${left.join(', ')})`,
      amount: left.length,
      limit: Math.floor(jobs / 20),
    },
  ]
}
