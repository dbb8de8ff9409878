// The bytes that typical bundles may take. Unlike the ceilings, they are requirements, and are never reset.
import { readFileSync } from 'node:fs'
import { sourceOf } from '../bench/compile.js'
import { gzipped, minified, root } from '../bench/minify.js'

const job = (imports, steps) =>
  `import { ${imports} } from 'pipefold'\nexport default (rows) => pipe(rows, ${steps})`

const BUNDLES = {
  'filter, groupBy': job(
    'pipe, filter, groupBy',
    'filter((o) => o.paid), groupBy((o) => o.region)',
  ),
  'map, toArray': job('pipe, map, toArray', 'map((o) => o.id), toArray()'),
  "the README's example": readFileSync(`${root}/README.md`, 'utf8').match(/```ts\n([^]*?)```/)[1],
  'the dashboard': sourceOf('dashboards/pipefold.js'),
}

const WAYS = {
  production: (code) => minified(code, root),
  development: (code) => minified(code, root, []),
}

const BUDGETS = {
  'filter, groupBy': { production: 1750, development: 2300 },
  'map, toArray': { production: 1225 },
  "the README's example": { production: 3050 },
  'the dashboard': { production: 5050 },
}

/** `{ name, bytes, limit }` for each budget. */
export const measureBudgets = () =>
  Object.entries(BUDGETS).flatMap(([bundle, limits]) =>
    Object.entries(limits).map(([way, limit]) => ({
      name: `${bundle}, ${way}`,
      bytes: gzipped(WAYS[way](BUNDLES[bundle])),
      limit,
    })),
  )
