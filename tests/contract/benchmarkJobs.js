// Makes a job of every row of the contract tables, for each kind of key. bench/development.js bundles this
// file once with each build.
import * as P from 'pipefold'
import { collectorRows } from './collectorRows.js'
import { operatorRows } from './operatorRows.js'
import { seeded } from '../../bench/numbers.js'

/** The rows' second sources hold numbers below 10, so those from here up find no match. */
const LEAST = 20
const DISTINCT = 100

const users = Array.from({ length: 2 * DISTINCT }, (_, id) => ({ id, name: `user-${id}` }))
const names = users.map(({ name }) => name)
const numberOfName = new Map(names.map((name, id) => [name, id]))

/** The rows are written for numbers. Each kind of key stands in for a number, and gives it back. */
const KINDS = {
  numbers: undefined,
  objects: { keyFor: (n) => users[n] ?? n, numberOf: (key) => key?.id ?? key },
  text: { keyFor: (n) => names[n] ?? n, numberOf: (key) => numberOfName.get(key) ?? key },
}

const mapLeaves = (value, f) =>
  Array.isArray(value)
    ? value.map((each) => mapLeaves(each, f))
    : value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).map(([name, each]) => [name, mapLeaves(each, f)]))
      : f(value)

const withKeys = (value, kind) =>
  kind ? mapLeaves(value, (leaf) => (typeof leaf === 'number' ? kind.keyFor(leaf) : leaf)) : value

/** A callback over the keys of `kind`. One of a single parameter gives such a key in place of a number. */
function callbackFor(f, kind) {
  if (!kind) return f
  const { keyFor, numberOf } = kind
  if (f.length !== 1) return (a, b, c) => f(numberOf(a), numberOf(b), c)
  return (value) => {
    const result = f(numberOf(value))
    return typeof result === 'number' ? keyFor(result) : result
  }
}

/** A function that gives the argument, and makes its nested steps anew as a small pipe would. */
function makerOf(arg, kind) {
  const constant = (value) => () => value
  if (typeof arg === 'function') return constant(callbackFor(arg, kind))
  if (arg?.kind === 'opening') return constant(callbackFor(arg.value, kind))
  if (arg?.kind === 'nested') return stepMakerOf(...arg.value, kind)
  if (arg?.kind) return constant(withKeys(arg.value, kind))
  if (!Array.isArray(arg) && arg?.constructor !== Object) return constant(arg)
  const members = Object.entries(arg).map(([name, each]) => [name, makerOf(each, kind)])
  return () => {
    const made = Array.isArray(arg) ? [] : {}
    for (const [name, make] of members) made[name] = make()
    return made
  }
}

function stepMakerOf(f, args, kind) {
  const makers = args.map((arg) => makerOf(arg, kind))
  return () => f(...makers.map((make) => make()))
}

/** Each shape gives a function that does its work once, over about `size` elements. */
export const SHAPES = {
  'one large run': (makeCollector, inputOf, size) => {
    const input = inputOf(size)
    return () => makeCollector(size)(input)
  },
  'many groups': (makeCollector, inputOf, size) => {
    const group = inputOf(30)
    const rows = Array.from(P.range(size / 30), (page) => group.map((value) => ({ page, value })))
    const input = rows.flat()
    return () =>
      P.groupingBy(
        (row) => row.page,
        P.mapping((row) => row.value, makeCollector(30)),
      )(input)
  },
  'small pipes': (makeCollector, inputOf, size) => {
    const input = inputOf(30)
    return () => {
      for (let done = 0; done < size; done += 30) globalThis.result = makeCollector(30)(input)
    }
  },
}

function jobOf(row, at, [keys, kind]) {
  const makeStep = stepMakerOf(row.f, row.args, kind)
  const isOperator = at < operatorRows.length
  return {
    name: row.name,
    keys,
    // Some operators never end, or give far more than they take.
    makeCollector: isOperator ? (size) => P.flow(makeStep(), P.take(size), P.counting()) : makeStep,
    inputOf(length) {
      const { below } = seeded()
      return withKeys(row.from(Array.from({ length }, () => LEAST + below(DISTINCT))), kind)
    },
  }
}

export const JOBS = [...operatorRows, ...collectorRows].flatMap((row, at) =>
  Object.entries(KINDS).map((kind) => jobOf(row, at, kind)),
)
