/** Libraries group into Maps or objects, and key tuples as arrays or as `a|b`. */
function canonical(value) {
  if (typeof value !== 'object') return value
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, canonical)
  if ('id' in value) return value.id
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return entries
    .map(([key, item]) => [[key].flat().join('|'), canonical(item)])
    .sort(([a], [b]) => (a < b ? -1 : 1))
}

function compare(actual, expected, label) {
  const isList = Array.isArray(expected)
  // A compensated sum differs from a plain one in its last digits.
  const isSame = isList
    ? actual.length === expected.length
    : actual === expected || Math.abs(actual - expected) <= 1e-10 * Math.abs(expected)
  if (!isSame) throw new Error(`${label}: ${actual} is not ${expected}`)
  if (isList) expected.forEach((item, index) => compare(actual[index], item, label))
}

export function assertSameResult(actual, expected, label) {
  // d3-array lists the rows of several keys branch by branch, not as first seen.
  const keysOf = ({ region, product, year, status }) => `${region} ${product} ${year} ${status}`
  const inOrder = (result) =>
    result[0]?.region && 'total' in result[0]
      ? result.toSorted((a, b) => (keysOf(a) < keysOf(b) ? -1 : 1))
      : result
  compare(canonical(inOrder(actual)), canonical(inOrder(expected)), label)
}
