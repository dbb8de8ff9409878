import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import {
  arrange,
  ascending,
  byThird,
  choose,
  grouped,
  isEven,
  leftJoined,
  parity,
  prefixLength,
  runsOf,
  sum,
  third,
  toPairs,
  uniqueBy,
} from './models.js'
import { anything, nested, opening, other, row } from './row.js'

const OTHER = [4, 7, 1, 4]
const half = (x) => x >> 1
const small = (x, index) => x + index < 8
const summed = nested(P.summing, (x) => x)
const asRows = (xs) => xs.map((x) => ({ x }))
const asEither = (xs) => xs.map((x) => (isEven(x) ? E.right(x) : E.left(x)))
const asOption = (x) => (isEven(x) ? O.some(-x) : O.none)
const sharesKey = (xs) => (x, index) =>
  xs.some((y, at) => at !== index && (half(y) === half(x) || y % 7 === x % 7))
const window = (xs, index, size) => xs.slice(Math.max(0, index + 1 - size), index + 1)

// The input for `reads` is 3 1 4 1 5 9 2 6.
export const operatorRows = [
  row(P.map, [(x, index) => x * 10 + index], (xs) => xs.map((x, index) => x * 10 + index), {
    reads: [1, 2],
  }),
  row(P.filter, [(x, index) => (x + index) % 3], (xs) => xs.filter((x, index) => (x + index) % 3), {
    reads: [2, 4],
  }),
  row(P.filterNonNull, [], (xs) => xs.filter((x) => x != null), {
    from: (xs) => xs.map((x) => [null, undefined, 0, ''][x % 4]),
    reads: [1, 7],
  }),
  row(P.tap, [() => true], (xs) => xs, { reads: [1, 2] }),
  row(
    P.flatMap,
    [opening((x, index) => Array(Math.abs(x) % 3).fill(index))],
    (xs) => xs.flatMap((x, index) => Array(Math.abs(x) % 3).fill(index)),
    { reads: [2, 3] },
  ),
  row(P.flatten, [], (xs) => xs.flat(), {
    from: (xs) => xs.map((x) => Array(x % 4).fill([x])),
    reads: [1, 1],
  }),
  row(P.take, [3], (xs) => xs.slice(0, 3), { reads: [1, 2], total: 3 }),
  row(P.take, [0], () => [], { reads: [0, 0], total: 0 }),
  row(P.take, [Infinity], (xs) => xs, { reads: [1, 2] }),
  row(P.drop, [3], (xs) => xs.slice(3), { reads: [4, 5] }),
  row(P.drop, [Infinity], () => [], { reads: [8, 8] }),
  row(P.takeWhile, [small], (xs) => xs.slice(0, prefixLength(xs, small)), {
    reads: [1, 2],
    total: 5,
  }),
  row(P.dropWhile, [small], (xs) => xs.slice(prefixLength(xs, small)), { reads: [5, 6] }),
  row(P.takeLast, [3], (xs) => xs.slice(-3), { reads: [8, 8] }),
  row(P.takeLast, [0], () => [], { reads: [0, 0], total: 0 }),
  row(P.takeLast, [Infinity], (xs) => xs, { reads: [8, 8] }),
  row(P.dropLast, [3], (xs) => xs.slice(0, -3), { reads: [4, 5] }),
  row(P.dropLast, [0], (xs) => xs, { reads: [1, 2] }),
  row(P.enumerate, [], toPairs, { reads: [1, 2] }),
  row(P.enumerate, [-1], (xs) => xs.map((x, index) => [index - 1, x]), { reads: [1, 2] }),
  row(
    P.scan,
    [(total, x, index) => total + x * index, anything(7)],
    (xs) => xs.map((_, end) => 7 + sum(xs.slice(0, end + 1).map((x, index) => x * index))),
    { reads: [1, 2] },
  ),
  row(P.concat, [other(OTHER), other([]), other([8])], (xs) => [...xs, ...OTHER, 8], {
    reads: [1, 2],
    otherReads: 0,
  }),
  row(P.prepend, [other([8]), other([])], (xs) => [8, ...xs], { reads: [0, 1], otherReads: 1 }),
  row(P.intersperse, [anything(undefined)], (xs) => xs.flatMap((x) => [undefined, x]).slice(1), {
    reads: [1, 2],
  }),
  row(P.cycle, [], (xs) => Array(30).fill(xs).flat().slice(0, 30), {
    reads: [1, 2],
    endless: true,
  }),
  row(P.reverse, [], (xs) => xs.toReversed(), { reads: [8, 8] }),
  row(
    P.zip,
    [other(OTHER), other([0, 1, 2])],
    (xs) => xs.slice(0, 3).map((x, index) => [x, OTHER[index], index]),
    { reads: [1, 2], total: 4, otherReads: 2 },
  ),
  row(
    P.zipWith,
    [other(OTHER), (a, b) => a - b],
    (xs) => xs.slice(0, 4).map((x, index) => x - OTHER[index]),
    { reads: [1, 2], total: 5, otherReads: 2 },
  ),
  row(
    P.zipLongest,
    [other(OTHER), other([undefined])],
    (xs) =>
      Array.from({ length: Math.max(4, xs.length) }, (_, index) => [
        xs[index],
        OTHER[index],
        undefined,
      ]),
    { reads: [1, 2], otherReads: 2 },
  ),
  row(P.pairwise, [], (xs) => xs.slice(1).map((x, index) => [xs[index], x]), { reads: [2, 3] }),
  ...[
    [3, 1],
    [3, 2],
    [2, 3],
  ].map(([size, step]) =>
    row(
      P.windows,
      [size, step],
      (xs) =>
        xs
          .map((_, index) => xs.slice(index, index + size))
          .filter((w, index) => w.length === size && index % step === 0),
      { reads: [size, size + step] },
    ),
  ),
  row(
    P.chunk,
    [3],
    (xs) => xs.flatMap((_, index) => (index % 3 ? [] : [xs.slice(index, index + 3)])),
    { reads: [3, 6] },
  ),
  row(
    P.chunk,
    [3, { partial: false }],
    (xs) => xs.flatMap((_, index) => (index % 3 === 2 ? [window(xs, index, 3)] : [])),
    { reads: [3, 6] },
  ),
  row(P.chunk, [Infinity], (xs) => (xs.length ? [xs] : []), { reads: [8, 8] }),
  row(P.sorted, [], (xs) => xs.toSorted(ascending), { reads: [8, 8] }),
  row(P.sorted, [byThird], (xs) => xs.toSorted(byThird), { reads: [8, 8] }),
  row(
    P.sortBy,
    [parity, [third, 'desc']],
    (xs) => xs.toSorted((a, b) => parity(a) - parity(b) || byThird(b, a)),
    { reads: [8, 8] },
  ),
  row(
    P.sortWhere,
    [isEven, ascending],
    (xs) => {
      const evens = xs.filter(isEven).sort(ascending)
      return xs.map((x) => (isEven(x) ? evens.shift() : x))
    },
    { reads: [1, 2] },
  ),
  row(
    P.mergeSorted,
    [
      [other([0.5, 1.5, 7.5]), other([]), other([1.25, 4.25])],
      (a, b) => Math.floor(a) - Math.floor(b),
    ],
    (xs) => [...xs, 0.5, 1.5, 7.5, 1.25, 4.25].sort((a, b) => Math.floor(a) - Math.floor(b)),
    { from: (xs) => xs.toSorted(ascending), reads: [1, 1], otherReads: 2 },
  ),
  row(P.distinct, [], (xs) => uniqueBy(xs, String), {
    from: (xs) => xs.map((x) => [x]),
    reads: [1, 2],
  }),
  row(P.distinctBy, [parity], (xs) => uniqueBy(xs, parity), { reads: [1, 3] }),
  row(P.distinctBy, [third, { keep: 'last' }], (xs) => uniqueBy(xs.toReversed(), third).reverse(), {
    reads: [8, 8],
  }),
  row(P.distinctUntilChanged, [], (xs) => runsOf(xs, (a, b) => a[0] === b[0]).map(([x]) => x), {
    from: (xs) => xs.map((x) => [parity(x)]),
    reads: [1, 3],
  }),
  row(
    P.distinctUntilChanged,
    [(kept, x) => x <= kept],
    (xs) => xs.filter((x, index) => xs.slice(0, index).every((y) => y < x)),
    { reads: [1, 3] },
  ),
  row(
    P.disjointBy,
    [opening((x) => [x, x + 1, x])],
    (xs) =>
      xs.reduce((kept, x) => (kept.some((y) => Math.abs(x - y) < 2) ? kept : [...kept, x]), []),
    { reads: [1, 2] },
  ),
  row(P.duplicatesBy, [half, (x) => x % 7], (xs) => xs.filter(sharesKey(xs)), { reads: [8, 8] }),
  row(
    P.uniquesBy,
    [half, (x) => x % 7],
    (xs) => xs.filter((x, index) => !sharesKey(xs)(x, index)),
    { reads: [8, 8] },
  ),
  row(
    P.withGroup,
    [third, summed],
    (xs) => xs.map((x) => [x, sum(xs.filter((y) => third(y) === third(x)))]),
    { reads: [8, 8] },
  ),
  row(
    P.groupAdjacent,
    [(x) => [parity(x)], summed],
    (xs) =>
      runsOf(xs, (a, b) => parity(a) === parity(b)).map((run) => [[parity(run[0])], sum(run)]),
    { reads: [3, 4] },
  ),
  row(
    P.groupAdjacent,
    [parity, nested(P.first)],
    (xs) => runsOf(xs, (a, b) => parity(a) === parity(b)).map(([x]) => [parity(x), x]),
    { reads: [3, 4] },
  ),
  row(P.groupRuns, [(a, b) => a < b], (xs) => runsOf(xs, (a, b) => a < b), { reads: [2, 4] }),
  row(
    P.collapse,
    [(total, x) => total + x < 9, (a, b) => a + b],
    (xs) =>
      xs.reduce((out, x) => (out.at(-1) + x < 9 ? out.with(-1, out.at(-1) + x) : [...out, x]), []),
    { reads: [4, 6] },
  ),
  row(
    P.rolling,
    [5, nested(P.mapping, (x) => x)],
    (xs) => xs.map((_, index) => window(xs, index, 5)),
    { reads: [1, 2] },
  ),
  row(
    P.rolling,
    [3, (values) => [...values].join()],
    (xs) => xs.map((_, index) => window(xs, index, 3).join()),
    { reads: [1, 2] },
  ),
  ...[
    [3, 2],
    [4, 2],
    [Infinity, 8],
  ].map(([size, firstReads]) =>
    row(
      P.rolling,
      [size, nested(P.mapping, (x) => x), anything({ center: true, minSize: 3 })],
      (xs) =>
        xs
          .map((_, index) =>
            xs.slice(Math.max(0, index - Math.floor(size / 2)), index + Math.ceil(size / 2)),
          )
          .map((values) => (values.length < 3 ? undefined : values)),
      { reads: [firstReads, Math.min(firstReads + 1, 8)], since: '1.4.0' },
    ),
  ),
  row(
    P.rolling,
    [3, summed, anything({ minSize: 2 })],
    (xs) => xs.map((_, index) => (index ? sum(window(xs, index, 3)) : undefined)),
    { reads: [1, 2], since: '1.4.0' },
  ),
  row(
    P.rollingBy,
    [(x) => new Date(x), 3, nested(P.joining)],
    (xs) =>
      xs.map((x, index) =>
        xs
          .slice(0, index + 1)
          .filter((y) => y > x - 3)
          .join(''),
      ),
    { from: (xs) => xs.toSorted(ascending), reads: [1, 2] },
  ),
  row(P.union, [other(OTHER), half], (xs) => uniqueBy([...xs, ...OTHER], half), {
    reads: [1, 2],
    otherReads: 0,
  }),
  row(P.intersect, [other([5, 1, 5])], (xs) => uniqueBy(xs).filter((x) => x === 1 || x === 5), {
    reads: [2, 5],
    total: 5,
  }),
  row(P.intersect, [other([]), half], () => [], { reads: [0, 0], total: 0 }),
  row(
    P.except,
    [other(OTHER), half],
    (xs) => uniqueBy(xs, half).filter((x) => !OTHER.map(half).includes(half(x))),
    { reads: [1, 6] },
  ),
  row(
    P.innerJoin,
    [other(OTHER), half, half],
    (xs) => leftJoined(xs, OTHER, half).filter(([, y]) => y !== undefined),
    { reads: [2, 3] },
  ),
  row(P.leftJoin, [other(OTHER), third, third], (xs) => leftJoined(xs, OTHER, third), {
    reads: [1, 2],
  }),
  row(
    P.fullJoin,
    [other(OTHER), half, half],
    (xs) => [
      ...leftJoined(xs, OTHER, half),
      ...OTHER.filter((y) => !xs.map(half).includes(half(y))).map((y) => [undefined, y]),
    ],
    { reads: [1, 2] },
  ),
  row(
    P.semiJoin,
    [other(OTHER), half, half],
    (xs) => xs.filter((x) => OTHER.map(half).includes(half(x))),
    { reads: [2, 3] },
  ),
  row(
    P.antiJoin,
    [other(OTHER), half, half],
    (xs) => xs.filter((x) => !OTHER.map(half).includes(half(x))),
    { reads: [1, 6] },
  ),
  row(
    P.product,
    [other(['a', 'b']), other([0, 1, 2])],
    (xs) => xs.flatMap((x) => ['a', 'b'].flatMap((y) => [0, 1, 2].map((z) => [x, y, z]))),
    { reads: [1, 1], otherReads: 1 },
  ),
  row(P.product, [other(OTHER), other([])], () => [], { reads: [1, 1], total: 1 }),
  row(P.combinations, [0], () => [[]], { reads: [0, 0], total: 0 }),
  ...[1, 3].map((k) => row(P.combinations, [k], (xs) => choose(xs, k), { reads: [k, k + 1] })),
  row(P.permutations, [3], (xs) => arrange(xs, 3), { from: (xs) => xs.slice(0, 5), reads: [3, 4] }),
  row(P.permutations, [], (xs) => arrange(xs, xs.length), {
    from: (xs) => xs.slice(0, 4),
    reads: [4, 4],
  }),
  row(P.keys, [], (pairs) => pairs.map(([key]) => key), { from: toPairs, reads: [1, 2] }),
  row(P.values, [], (pairs) => pairs.map(([, value]) => value), { from: toPairs, reads: [1, 2] }),
  row(
    P.mapKeys,
    [(key, value) => key - value],
    (pairs) => pairs.map(([key, value]) => [key - value, value]),
    { from: toPairs, reads: [1, 2] },
  ),
  row(
    P.mapValues,
    [(value, key) => value - key],
    (pairs) => pairs.map(([key, value]) => [key, value - key]),
    { from: toPairs, reads: [1, 2] },
  ),
  row(P.memoize, [], (xs) => xs, { reads: [1, 2], leavesOpen: true }),
  row(
    P.operator,
    [
      (emit, stop) => ({
        step: (x) => (x === 9 ? stop() : (emit(x), emit(-x))),
        end: () => emit('end'),
      }),
    ],
    (xs) => [
      ...xs
        .slice(
          0,
          prefixLength(xs, (x) => x !== 9),
        )
        .flatMap((x) => [x, -x]),
      'end',
    ],
    { reads: [1, 1], total: 6 },
  ),
  row(
    P.flow,
    [nested(P.take, 5), nested(P.chunk, 2), nested(P.map, sum)],
    (xs) =>
      [0, 2, 4].filter((at) => at < xs.length).map((at) => sum(xs.slice(0, 5).slice(at, at + 2))),
    { reads: [2, 4], total: 5, sourceCheckedBy: 'take' },
  ),
  row(
    P.sortBy,
    [[(x) => third(x) || null, (a, b) => b - a]],
    (xs) => xs.toSorted((a, b) => !third(a) - !third(b) || byThird(b, a)),
    { reads: [8, 8], since: '1.1.0' },
  ),
  row(P.running, [summed], (xs) => xs.map((_, index) => sum(window(xs, index, Infinity))), {
    reads: [1, 2],
  }),
  row(P.sortByKey, [], (pairs) => pairs.toSorted(([a], [b]) => a - b), {
    from: (xs) => xs.map((x, at) => [x, at]),
    reads: [8, 8],
  }),
  row(P.sortByValue, ['desc'], (pairs) => pairs.toSorted(([, a], [, b]) => b - a), {
    from: toPairs,
    reads: [8, 8],
  }),
  row(
    P.mapNonNull,
    [(x, at) => [null, at * (x - 1), at, undefined][x % 4]],
    (xs) => xs.map((x, at) => [null, at * (x - 1), at, undefined][x % 4]).filter((x) => x != null),
    { reads: [2, 4] },
  ),
  row(
    P.withRunning,
    [summed],
    (xs) => xs.map((x, index) => [x, sum(window(xs, index, Infinity))]),
    { reads: [1, 2] },
  ),
  row(P.running, [(values) => values], (xs) => xs.map((_, index) => window(xs, index, Infinity)), {
    reads: [1, 2],
  }),
  row(
    P.rankBy,
    [half],
    (xs) => xs.map((x) => [x, 1 + xs.filter((y) => half(y) < half(x)).length]),
    { reads: [8, 8] },
  ),
  row(
    P.rankBy,
    [[half, 'desc'], { ties: 'dense' }],
    (xs) => xs.map((x) => [x, uniqueBy(xs, half).filter((y) => half(y) >= half(x)).length]),
    { reads: [8, 8] },
  ),
  row(
    P.shareOf,
    [half],
    (xs) => xs.map((x) => (sum(xs.map(half)) ? half(x) / sum(xs.map(half)) : undefined)),
    { reads: [8, 8] },
  ),
  row(
    P.rankOf,
    [[half, 'desc'], { ties: 'min' }],
    (xs) => xs.map((x) => 1 + xs.filter((y) => half(y) > half(x)).length),
    { reads: [8, 8] },
  ),
  row(
    P.derive,
    [
      {
        half: (r) => half(r.x),
        soFar: nested(
          P.running,
          nested(P.summing, (r) => r.x),
        ),
        head: nested(P.firstOf, (r) => r.x),
      },
      { by: (r) => parity(r.x) },
    ],
    (rows) =>
      rows.map(({ x }, index) => {
        const group = rows
          .slice(0, index + 1)
          .map((r) => r.x)
          .filter((y) => parity(y) === parity(x))
        return { x, half: half(x), soFar: sum(group), head: group[0] }
      }),
    { from: asRows, reads: [1, 2] },
  ),
  row(
    P.derive,
    [
      {
        after: nested(P.leadOf, (r) => r.x),
        same: nested(
          P.flatMap,
          opening((r) => [r.x]),
        ),
      },
    ],
    (rows) => rows.map(({ x }, index) => ({ x, after: rows[index + 1]?.x, same: x })),
    { from: asRows, reads: [2, 3] },
  ),
  row(
    P.derive,
    [
      {
        total: nested(P.summing, (r) => r.x),
        other: nested(P.zipWith, other(Array(14).fill(7)), (_, y) => y),
      },
    ],
    (rows) => rows.map(({ x }) => ({ x, total: sum(rows.map((r) => r.x)), other: 7 })),
    { from: asRows, reads: [8, 8] },
  ),
  row(
    P.flattenTree,
    [({ x }) => !isEven(x)],
    (roots) =>
      roots.flatMap((root) => [
        { node: root, depth: 0, parent: undefined },
        ...(isEven(root.x) ? [] : root.children.map((node) => ({ node, depth: 1, parent: root }))),
      ]),
    { from: (xs) => xs.map((x) => ({ x, children: asRows([1, 2]) })), reads: [1, 1] },
  ),
  ...[0, 2].flatMap((n) => [
    row(P.lag, [n], (xs) => xs.map((x, index) => [x, xs[index - n]]), { reads: [1, 2] }),
    row(P.lagOf, [half, n], (xs) => xs.map((_, index) => xs.map(half)[index - n]), {
      reads: [1, 2],
    }),
    row(
      P.changeOf,
      [half, n],
      (xs) => xs.map((x, at) => (at < n ? undefined : half(x) - half(xs[at - n]))),
      { reads: [1, 2], since: '1.5.0' },
    ),
    row(
      P.growthOf,
      [half, n],
      (xs) =>
        xs.map((x, at) => {
          const earlier = xs.map(half)[at - n]
          return earlier ? (half(x) - earlier) / Math.abs(earlier) : undefined
        }),
      { reads: [1, 2], since: '1.5.0' },
    ),
    row(P.leadOf, [half, n], (xs) => xs.map((_, index) => xs.map(half)[index + n]), {
      reads: [n + 1, n + 2],
    }),
    row(P.lagOf, [half, n, anything(7)], (xs) => xs.map((_, at) => xs.map(half)[at - n] ?? 7), {
      reads: [1, 2],
      since: '1.5.0',
    }),
    row(P.leadOf, [half, n, anything(7)], (xs) => xs.map((_, at) => xs.map(half)[at + n] ?? 7), {
      reads: [n + 1, n + 2],
      since: '1.5.0',
    }),
    row(P.lead, [n], (xs) => xs.map((x, index) => [x, xs[index + n]]), { reads: [n + 1, n + 2] }),
  ]),
  row(
    P.perGroup,
    [
      parity,
      nested(
        P.flow,
        nested(P.take, 3),
        nested(P.map, (x, index) => x + index),
      ),
    ],
    (xs) =>
      [...grouped(xs, parity).values()].flatMap((group) =>
        group.slice(0, 3).map((x, index) => x + index),
      ),
    { reads: [8, 8] },
  ),
  row(
    P.perGroup,
    [third, opening((group) => group.toReversed())],
    (xs) => [...grouped(xs, third).values()].flatMap((group) => group.toReversed()),
    { reads: [8, 8] },
  ),

  row(F.filterMap, [asOption], (xs) => xs.filter(isEven).map((x) => -x), { reads: [3, 7] }),
  row(F.compact, [], (xs) => xs.filter(O.isSome).map(({ value }) => value), {
    from: (xs) => xs.map(asOption),
    reads: [3, 7],
  }),
  row(F.rights, [], (xs) => xs.filter(E.isRight).map(({ right }) => right), {
    from: asEither,
    reads: [3, 7],
  }),
  row(F.lefts, [], (xs) => xs.filter(E.isLeft).map(({ left }) => left), {
    from: asEither,
    reads: [1, 2],
  }),
  row(F.uniq, [N.Eq], uniqueBy, { reads: [1, 2] }),
  row(F.bindTo, ['x'], (xs) => xs.map((x) => ({ x })), { reads: [1, 2] }),
  row(
    F.bind,
    ['y', opening(({ x }) => [x, -x])],
    (xs) =>
      xs.flatMap(({ x }) => [
        { x, y: x },
        { x, y: -x },
      ]),
    { from: (xs) => xs.map((x) => ({ x })), reads: [1, 1] },
  ),
]
