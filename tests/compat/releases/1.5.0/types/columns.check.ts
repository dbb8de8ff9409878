import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import { maybes, rows, type Row } from './rows.js'
declare const sized: { size: 'S' | 'L'; tags: string[] }[]
declare const maybe: number | undefined
expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.b, 1, 0),
  ),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(
  P.pipe(
    rows,
    P.leadOf((x) => x.b, 1, null),
  ),
).toEqualTypeOf<Iterable<number | null>>()
expectTypeOf(
  P.pipe(
    rows,
    P.lagOf((x) => x.b, 1, maybe),
  ),
).toEqualTypeOf<Iterable<number | undefined>>()
expectTypeOf(
  P.pipe(
    sized,
    P.lagOf((x) => x.size, 1, 'S'),
  ),
).toEqualTypeOf<Iterable<'S' | 'L'>>()
P.pipe(
  sized,
  P.lagOf((x) => x.tags, 1, []),
) satisfies Iterable<string[]>
export const previous = <T, V>(xs: T[], f: (x: T) => V, zero: V): Iterable<V> =>
  P.pipe(xs, P.lagOf(f, 1, zero))

declare const name: string
const withComputed = P.pipe(
  rows,
  P.derive({ [`${name}Share`]: P.shareOf((x) => x.b), b: (x) => x.a }),
  P.derive({ twice: (x) => x.a.repeat(2) }),
  P.toArray(),
)[0]
expectTypeOf(withComputed.at).toEqualTypeOf<Date>()
expectTypeOf(withComputed.b).toEqualTypeOf<string>()
expectTypeOf(withComputed.twice).toEqualTypeOf<string>()
expectTypeOf(withComputed[`${name}Share`]).toEqualTypeOf<string | number | undefined>()
