// A pivot table with subtotals has a number for each of nine groupings.
const prefixesOf = (names) => [[], names.slice(0, 1), names]

export const GROUPINGS = prefixesOf(['region', 'product']).flatMap((rows) =>
  prefixesOf(['year', 'quarter']).map((columns) => [...rows, ...columns]),
)

const withPaths = (headings, above = []) =>
  headings.flatMap((heading) => [
    [[...above, heading.key], heading],
    ...withPaths(heading.children, [...above, heading.key]),
  ])

const fromTable = ({ rows, columns, totals }) =>
  [[[], totals], ...withPaths(rows)].flatMap(([row, { cells, total }]) => [
    [row, total],
    ...withPaths(columns).map(([column, { index }]) => [[...row, ...column], cells[index]]),
  ])

function fromGrouping(result, above = []) {
  if (Array.isArray(result)) return result.map(({ value, ...keys }) => [Object.values(keys), value])
  if (!(result instanceof Map)) return [[above, result]]
  return [...result].flatMap(([key, inner]) => fromGrouping(inner, [...above, key]))
}

/** Any library's result as a Map from keys to number, for the check. Only pipefold's has empty cells. */
export const numbersOf = (result) =>
  new Map(
    (result.totals ? fromTable(result) : result.flatMap((each) => fromGrouping(each))).filter(
      ([, number]) => number,
    ),
  )
