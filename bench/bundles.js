import assert from 'node:assert/strict'
import { gzipped, minified } from './minify.js'
import { assertSameResult } from './check.js'
import { compiled, linked, sourceOf } from './compile.js'
import { makeInput } from './data.js'

const OURS = '../dist/esm/index.js'

/** The imports for a filter and a grouping. */
const GROUPING = {
  pipefold: `export { pipe, filter, groupBy } from '${OURS}'`,
  // The compiler needs a call site.
  'pipefold-compiled': linked(
    await compiled(`import { pipe, filter, groupBy } from 'pipefold'
    export default (orders) => pipe(orders, filter((o) => o.paid), groupBy((o) => o.region))`),
  ),
  remeda: "export { pipe, filter, groupBy } from 'remeda'",
  'es-toolkit-fp': "export { pipe, filter, groupBy } from 'es-toolkit/fp'",
  lfi: "export { pipe, filter, map, reduce, toGrouped, toArray, toMap } from 'lfi'",
  'iter-ops': "export { pipeSync, filter, reduce } from 'iter-ops'",
  effect:
    "export { pipe } from 'effect/Function'; export { filter, groupBy } from 'effect/Iterable'",
  lodash: "export { flow, filter, groupBy } from 'lodash-es'",
  'fp-ts':
    "export { pipe } from 'fp-ts/function'; export { filter } from 'fp-ts/ReadonlyArray'; export { groupBy } from 'fp-ts/ReadonlyNonEmptyArray'",
}

/** Bundles each library's grouping and dashboard, and checks that the dashboards agree. */
export async function bundleSizes() {
  const { orders } = makeInput(1000)
  const bundle = (code) => minified(code, import.meta.dirname)
  const sizes = {}
  let expected
  for (const [library, imports] of Object.entries(GROUPING)) {
    const dashboard = bundle(
      library === 'pipefold-compiled'
        ? linked(await compiled(sourceOf('dashboards/pipefold.js')))
        : `export { default } from './dashboards/${library}.js'`,
    )
    const { default: run } = await import(`data:text/javascript,${encodeURIComponent(dashboard)}`)
    expected ??= run(orders)
    assert.equal(expected.length, 5)
    assertSameResult(run(orders), expected, `${library} dashboard`)
    sizes[library] = { grouping: gzipped(bundle(imports)), dashboard: gzipped(dashboard) }
  }
  return sizes
}
