// Random input for pivotTable.
import fc from 'fast-check'
import * as P from 'pipefold'

const v = (row) => row.v

const MAKE_KEY = [
  () => 1,
  () => '1',
  () => null,
  () => undefined,
  () => NaN,
  () => 'Other',
  () => new Date(0),
  () => [1, 'a'],
]
const anyKey = fc.constantFrom(...MAKE_KEY).map((make) => make())
export const anyRows = fc.array(
  fc.record({ a: anyKey, b: fc.nat(3), c: anyKey, v: fc.option(fc.integer({ min: -2, max: 4 })) }),
  { maxLength: 25, size: 'max' },
)
const anyName = fc.constantFrom('a', 'b', 'c', (row) => [row.b % 2])
const other = fc.constantFrom('Rest', null)
const showOther = fc.boolean()
const anyLevel = fc.oneof(
  anyName,
  fc.record(
    {
      key: anyName,
      fixed: fc.array(fc.oneof(anyKey, fc.nat(4)), { maxLength: 3 }),
      other,
      showOther,
    },
    { requiredKeys: ['key', 'fixed'] },
  ),
  {
    weight: 2,
    arbitrary: fc.record(
      {
        key: anyName,
        order: fc.constantFrom('asc', 'desc', (a, b) => String(a).length - String(b).length),
        measure: fc.constantFrom(
          P.summing(v),
          P.median(v),
          [P.maxOf(v), 'asc'],
          [P.firstOf(v), 'desc'],
        ),
        top: fc.constantFrom(0, 1, 2, Infinity),
        minShare: fc.constantFrom(0, 0.1, 0.25, 0.5, 1),
        other,
        showOther,
      },
      { requiredKeys: ['key'] },
    ),
  },
)
export const anyAxes = fc.record(
  { rows: fc.array(anyLevel, { maxLength: 3 }), columns: fc.array(anyLevel, { maxLength: 2 }) },
  { requiredKeys: [] },
)
export const anyDownstream = fc.constantFrom(
  P.mapping(v),
  P.median(v),
  P.firstOf(v),
  P.flow(P.map(v), P.chunk(2), P.toArray()),
  (rows) => [...rows].length,
)
