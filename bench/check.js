import assert from 'node:assert/strict'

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
  if (Array.isArray(expected)) {
    assert.equal(actual.length, expected.length, label)
    expected.forEach((item, index) => compare(actual[index], item, label))
  } else if (actual !== expected) {
    // A compensated sum differs from a plain one in its last digits.
    assert.ok(
      Math.abs(actual - expected) <= 1e-10 * Math.abs(expected),
      `${label}: ${actual} is not ${expected}`,
    )
  }
}

export const assertSameResult = (actual, expected, label) =>
  compare(canonical(actual), canonical(expected), label)
