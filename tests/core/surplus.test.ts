import * as P from 'pipefold'
import * as A from 'pipefold/async'
import { collectorRows } from '../contract/collectorRows.js'
import { operatorRows } from '../contract/operatorRows.js'
import { build } from '../contract/row.js'
import { thrownBy } from '../support/values.js'

const same = (x) => x
const takesAnyNumber =
  /^(flow|sortBy|duplicatesBy|uniquesBy|concat|prepend|zip|zipLongest|product|foldMap)$/
const fixed = [...operatorRows, ...collectorRows].filter(({ name }) => !takesAnyNumber.test(name))

test.each(fixed)('$name refuses a surplus function', (entry) => {
  const at = String(entry.f).includes('_addParentheses') ? 0 : 4
  const args = Object.assign(build(entry).args, { [at]: same })
  expect(String(thrownBy(() => entry.f(...args)))).toMatch(
    new RegExp(
      `^TypeError: ${entry.name}: (takes no argument 5|must be used as .*), got a function`,
    ),
  )
})

test.each([
  [/^groupBy: takes no argument 2, .*groupingBy/, () => P.groupBy(same, P.counting())],
  [/^countBy: .*groupingBy/, () => P.countBy(same, P.counting())],
  [/^teeing: .*collectingAndThen/, () => P.teeing([], same)],
  [/^reducing: .*mapping/, () => P.reducing(0, same, Math.max)],
  [/^reversed: takes no/, () => P.reversed(P.naturalOrder, P.naturalOrder)],
  [/^range: takes no/, () => P.range(0, 1, 1, same)],
  [/^mapAsync: takes no/, () => A.mapAsync(same, {}, same)],
])('%s', (pattern, run) => expect(run).toThrow(pattern))

test('what Array#map adds is let through', () => {
  expect([same, String].map(P.groupBy).map((group) => [...group([1]).keys()])).toEqual([[1], ['1']])
})
