// Turns a contract row whose callbacks pick a key or a value into the same row with property names.
import { nested } from './row.js'

/** For each function that takes names: the arguments that may be one. */
export const NAMED = Object.fromEntries(
  [
    [[0], 'groupBy countBy groupingBy groupingByEach withGroup groupAdjacent perGroup nesting'],
    [[0], 'distinctBy disjointBy rankBy rankOf minBy maxBy minAllBy maxAllBy minOf maxOf extent'],
    [[0], 'mode countingDistinct summing summingBigInt averaging summarizing median variance'],
    [[0], 'standardDeviation shareOf firstOf lastOf lagOf leadOf binning rollingBy'],
    [[0], 'changeOf growthOf'],
    [[1], 'groupingOver union intersect except topKBy bottomKBy quantile quantiles timeSeries'],
    [[0, 1], 'pivoting indexBy toMap toObject toTree weightedAveraging'],
    [[1, 2], 'innerJoin leftJoin fullJoin semiJoin antiJoin'],
    [[0, 1, 2], 'duplicatesBy uniquesBy sortBy'],
  ].flatMap(([places, names]) => names.split(' ').map((name) => [name, places])),
)

/** Names that are identifiers, and names that need brackets and quotes. */
const SPELLINGS = ['picked', 'a.b ', `it's "\\`]
const getters = new Map()

/**
 * A name that stands for `callback`. The rows' elements are mostly numbers, so it is a getter that
 * every value inherits. It exists only inside this test file's sandbox.
 */
function nameFor(callback) {
  if (!getters.has(callback)) {
    const name = SPELLINGS[getters.size % SPELLINGS.length] + getters.size
    getters.set(callback, name)
    Object.defineProperty(Object.prototype, name, {
      get() {
        return callback(this)
      },
    })
  }
  return getters.get(callback)
}

function namedArgument(arg, name) {
  if (typeof arg === 'function') return nameFor(arg)
  if (arg?.kind === 'opening') return nameFor(arg.value)
  if (!Array.isArray(arg)) return arg
  // In a sort key, the second function is a comparator.
  return arg.map((item, at) => (at && name !== 'nesting' ? item : namedArgument(item, name)))
}

function namedArguments({ name }, args) {
  return args.map((arg, at) => {
    if (arg?.kind !== 'nested') return NAMED[name]?.includes(at) ? namedArgument(arg, name) : arg
    const [f, inner] = arg.value
    return nested(f, ...namedArguments(f, inner))
  })
}

export const withNames = (entry) => ({ ...entry, args: namedArguments(entry, entry.args) })

const countNames = (args) => args.flat().filter((arg) => typeof arg === 'string').length

/** The rows that have a callback for which a name can stand, with that name. */
export const namedRows = (rows) =>
  rows.flatMap((entry) => {
    const named = withNames(entry)
    return countNames(named.args) > countNames(entry.args) ? [named] : []
  })
