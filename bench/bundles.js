import assert from 'node:assert/strict'
import { gzipped, minified, root } from './minify.js'
import { assertSameResult } from './check.js'
import { compiled, sourceOf } from './compile.js'
import { makeInput } from './data.js'

/** The imports for a filter and a grouping. */
const GROUPING = {
  pipefold: "export { pipe, filter, groupBy } from 'pipefold'",
  // The compiler needs a call site.
  'pipefold-compiled': await compiled(`import { pipe, filter, groupBy } from 'pipefold'
    export default (orders) => pipe(orders, filter((o) => o.paid), groupBy((o) => o.region))`),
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
  const ours = sourceOf('dashboards/pipefold.js')
  const dashboards = { pipefold: ours, 'pipefold-compiled': await compiled(ours) }
  const sizes = {}
  let expected
  for (const [library, imports] of Object.entries(GROUPING)) {
    const bundle = (code) => minified(code, library in dashboards ? root : import.meta.dirname)
    const dashboard = bundle(
      dashboards[library] ?? `export { default } from './dashboards/${library}.js'`,
    )
    const { default: run } = await import(`data:text/javascript,${encodeURIComponent(dashboard)}`)
    expected ??= run(orders)
    assert.equal(expected.length, 5)
    assertSameResult(run(orders), expected, `${library} dashboard`)
    sizes[library] = { grouping: gzipped(bundle(imports)), dashboard: gzipped(dashboard) }
  }
  return sizes
}
