import { timeDay, utcMonth } from 'd3-time'
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
type Stamped = { at: Date | number }
for (const bins of [timeDay, { interval: timeDay }]) {
  const stored = P.binning((o: Stamped) => o.at, bins, P.counting())
  expectTypeOf(stored).toEqualTypeOf<P.Collector<Stamped, P.Bin<Date, number>[]>>()
}
