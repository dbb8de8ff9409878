import * as O from 'fp-ts/Option'
import * as P from 'pipefold'
import * as A from 'pipefold/async'
import * as F from 'pipefold/fp-ts'
import { operatorRows } from '../contract/operatorRows.js'
import { plain } from '../contract/row.js'

const same = (x) => x

/** Every way to make a lazy value of some rows, with its name. */
export const LAZY = [
  ...operatorRows.map((entry) => [entry.name, plain(entry)]),
  ...Object.entries({
    range: () => P.range(3),
    iterate: (rows) => P.iterate(rows, same),
    generate: (rows) => P.generate(() => rows),
    repeat: (rows) => P.repeat(rows),
    recurrence: (rows) => P.recurrence(rows, same),
    tee: (rows) => P.tee()(rows)[0],
    'a second source': (rows) => P.concat(rows)([]),
    unfold: (rows) => F.unfold(rows, () => O.none),
    alt: (rows) => F.Alternative.alt(rows, () => rows),
    through: A.through(P.memoize()),
    mapAsync: A.mapAsync(same),
    filterAsync: A.filterAsync(same),
    flatMapAsync: A.flatMapAsync(same),
    mergeAsync: A.mergeAsync(),
  }),
]
