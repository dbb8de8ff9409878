// Results that are given a type of the user's own, and generic code. positions.mjs covers exact types.
import { expectTypeOf } from 'expect-type'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import { rows, type Row } from './rows.js'

interface Line {
  a: string
  count: number
  total: number | undefined
  note?: string
}
declare function show(lines: readonly Line[]): void

// prettier-ignore
export const assigned: Line[] = P.pipe(rows, P.filter((x) => x.b), P.aggregateBy({ a: (x) => x.a }, { count: P.counting(), total: P.summing((x) => x.b) }))
// prettier-ignore
export const returned = (): Line[] => P.pipe(rows, P.aggregateBy({ a: (x) => x.a }, { count: P.counting(), total: P.median((x) => x.b) }))
// prettier-ignore
show(P.pipe(rows, P.aggregateBy({ a: (x) => x.a }, { count: P.counting(), total: P.summing((x) => x.b) })))
// prettier-ignore
export const inner: Map<number, Line[]> = P.pipe(rows, P.groupingBy((x) => x.b, P.aggregateBy({ a: (x) => x.a }, { count: P.counting(), total: P.summing((x) => x.b) })))
// prettier-ignore
export const teed: Line = P.pipe(rows, P.teeing({ a: P.mapping((x) => x.a, P.joining()), count: P.counting(), total: P.summing((x) => x.b) }))
// prettier-ignore
// @ts-expect-error a column is missing
export const short: Line[] = P.pipe(rows, P.aggregateBy({ a: (x) => x.a }, { count: P.counting() }))

// @ts-expect-error the keys are a record, not one function
P.aggregateBy((x: Row) => x.a, { count: P.counting() })
// prettier-ignore
// @ts-expect-error nor in a pipe
P.pipe(rows, P.aggregateBy((x: Row) => x.a, { count: P.counting() }))
// prettier-ignore
// @ts-expect-error the aggregates are a record, not one collector
P.pipe(rows, P.aggregateBy({ a: (x) => x.a }, P.counting()))
// prettier-ignore
// @ts-expect-error a list of functions has no names
P.pipe(rows, P.aggregateBy([(x: Row) => x.a], { count: P.counting() }))

// These compiled with 1.0.0.
export function plucked<T, K extends keyof T>(xs: T[], k: K): T[K][] {
  const values = P.map((x: T) => x[k])
  P.pipe(xs, values, P.takeWhile(Boolean), P.toArray()) satisfies T[K][]
  P.pipe(xs, values, P.filtering(Boolean)) satisfies T[K][]
  P.pipe(xs, values, P.find(Boolean)) satisfies T[K] | undefined
  P.pipe(xs, values, P.partitioningBy(Boolean)) satisfies [T[K][], T[K][]]
  P.pipe(xs, values, A.filterAsync(Boolean)) satisfies AsyncIterable<T[K]>
  P.pipe(xs, values, F.findFirst(Boolean)) satisfies { _tag: string; value?: T[K] }
  // prettier-ignore
  return P.pipe(xs, P.map((x) => x[k]), P.filter(Boolean), P.toArray())
}

declare const mine: A.AsyncOperator<Row, Row>
export function reassigned() {
  let steps = [A.mapAsync((x: Row) => x), A.through(P.take<Row>(1)), A.mergeAsync<Row, []>()]
  let step = steps[0]
  let end = A.collect(P.counting<Row>())
  void [steps, step, end]
  step = mine
  steps = [mine]
  end = async (source: A.AsyncSource<Row>) => +!source
  return [step, steps, end]
}
// prettier-ignore
// @ts-expect-error a step still needs its element type
P.pipe([{ a: 'a' }], A.mapAsync((x: Row) => x))

interface Keys {
  a: (x: Row) => string
}
declare const keys: Keys
expectTypeOf(P.pipe(rows, P.aggregateBy(keys, {}))).toEqualTypeOf<{ a: string }[]>()
expectTypeOf(P.pipe(rows, P.aggregateBy({}, { n: P.counting() }))).toEqualTypeOf<{ n: number }[]>()

export const grouped = <T, K>(xs: T[], key: (x: T) => K): Map<K, T[]> =>
  P.pipe(xs, P.groupingBy(key, P.toArray()))
export const sorted = <T extends Row>(xs: T[]): T[] =>
  P.pipe(
    xs,
    P.sortBy((x) => x.a),
    P.perGroup((x) => x.b, P.take(1)),
    P.toArray(),
  )
expectTypeOf(
  P.pipe(
    rows,
    P.groupingBy((x) => x.a, P.toArray()),
  ),
).toEqualTypeOf<Map<string, Row[]>>()

// tsc 5.9 and 6.0 crashed on these.
export function ofKind<T extends { kind: string }, K extends T['kind']>(
  xs: T[],
  kind: K,
): Extract<T, { kind: K }>[] {
  const isWanted = (x: T): x is Extract<T, { kind: K }> => x.kind === kind
  if (!kind) return P.pipe(xs, P.takeWhile(isWanted), P.toArray())
  if (!xs.length) return P.pipe(xs, P.filtering(isWanted))
  return P.pipe(
    xs,
    P.filter((x): x is Extract<T, { kind: K }> => x.kind === kind),
    P.toArray(),
  )
}
