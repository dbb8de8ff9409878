// The rule for pivotTable, written with no care for speed: each number is the downstream's result over
// exactly the elements under its row and its column. The ids are left out.
import { isDeepStrictEqual as same } from 'node:util'
import { naturalOrder } from 'pipefold'

const isMissing = (value) => value == null || value !== value
const sortedBy = (values, key, order) =>
  // Each value is wrapped, since `toSorted` would move `undefined` to the end without asking.
  values
    .map((value) => [key(value), value])
    .sort(([x], [y]) => {
      if (isMissing(x) || isMissing(y)) return isMissing(x) - isMissing(y)
      return order === 'asc'
        ? naturalOrder(x, y)
        : order === 'desc'
          ? naturalOrder(y, x)
          : order(x, y)
    })
    .map(([, value]) => value)
const distinct = (keys) =>
  keys.filter((key, at) => keys.findIndex((other) => same(key, other)) === at)

/** `items` are `{ element }`, so that equal elements can be told apart. */
function headings(items, [level, ...deeper]) {
  if (level === undefined) return []
  const {
    key,
    order,
    top,
    fixed,
    minShare,
    other = 'Other',
    ...rest
  } = level.key ? level : { key: level }
  const keyOf = ({ element }) => (typeof key === 'function' ? key(element) : element[key])
  const under = (keys) => items.filter((item) => keys.some((each) => same(each, keyOf(item))))
  const seen = distinct(items.map(keyOf))
  const measure =
    rest.measure ?? ((top ?? minShare) === undefined ? undefined : (elements) => elements.length)
  const [score, direction] = Array.isArray(measure) ? measure : [measure, 'desc']
  let keys = fixed ? distinct(fixed) : seen
  const scoreOf = (some) => score(under(some).map(({ element }) => element))
  if (minShare !== undefined && scoreOf(seen))
    keys = keys.filter((each) => (scoreOf([each]) ?? NaN) / scoreOf(seen) >= minShare)
  if (score) keys = sortedBy(keys, (each) => scoreOf([each]), direction).slice(0, top)
  if (order) keys = sortedBy(keys, (each) => each, order)
  const others = seen.filter((each) => !keys.some((kept) => same(kept, each)))
  return [
    ...keys.map((each) => ({ key: each, items: under([each]) })),
    ...(others.length && rest.showOther !== false
      ? [{ key: other, items: under(others), extra: { others } }]
      : []),
  ].map((heading) => ({ ...heading, children: headings(heading.items, deeper) }))
}

const inReadingOrder = (list) =>
  list.flatMap((heading) => [heading, ...inReadingOrder(heading.children)])

export function naivePivot(elements, { rows = [], columns = [] }, downstream) {
  const items = elements.map((element) => ({ element }))
  const over = (some) => downstream(some.map(({ element }) => element))
  const columnHeadings = headings(items, columns)
  const flat = inReadingOrder(columnHeadings)
  const cellsOf = (some) =>
    flat.map((column) => over(some.filter((item) => column.items.includes(item))))
  const shown = (list, more) =>
    list.map((each) => ({
      key: each.key,
      total: over(each.items),
      ...more(each),
      children: shown(each.children, more),
      ...each.extra,
    }))
  return {
    rows: shown(headings(items, rows), (row) => ({ cells: cellsOf(row.items) })),
    columns: shown(columnHeadings, (column) => ({ index: flat.indexOf(column) })),
    totals: { cells: cellsOf(items), total: over(items) },
  }
}

/** The table with each heading's id as `idOf(heading, parentId)` gives it. */
export function withIds(table, idOf) {
  const relabelled = (list, parentId) =>
    list.map((heading) => {
      const id = idOf(heading, parentId)
      return Object.assign({ id }, heading, { id, children: relabelled(heading.children, id) })
    })
  return { ...table, rows: relabelled(table.rows), columns: relabelled(table.columns) }
}
