// Plain array versions of the library's functions, written for clarity and not for speed.

export const sum = (xs) => xs.reduce((a, b) => a + b, 0)
export const ascending = (a, b) => a - b
export const parity = (x) => x % 2
export const third = (x) => x % 3
export const isEven = (x) => x % 2 === 0
export const byThird = (a, b) => third(a) - third(b)
export const toPairs = (xs) => xs.map((x, index) => [index, x])
export const uniqueBy = (xs, key = (x) => x) =>
  xs.filter((x, index) => xs.findIndex((y) => key(y) === key(x)) === index)

export const grouped = (xs, key, finish = (group) => group) =>
  new Map(uniqueBy(xs, key).map((x) => [key(x), finish(xs.filter((y) => key(y) === key(x)))]))

export function runsOf(xs, sameRun) {
  const runs = []
  xs.forEach((x, index) =>
    index && sameRun(xs[index - 1], x) ? runs.at(-1).push(x) : runs.push([x]),
  )
  return runs
}

/** The index of the first element that fails, or the length. */
export const prefixLength = (xs, predicate) =>
  [...xs, undefined].findIndex((x, index) => index === xs.length || !predicate(x, index))

export const choose = (xs, k) =>
  k
    ? xs.flatMap((x, index) => choose(xs.slice(index + 1), k - 1).map((rest) => [x, ...rest]))
    : [[]]

export const arrange = (xs, k) =>
  k
    ? xs.flatMap((x, index) => arrange(xs.toSpliced(index, 1), k - 1).map((rest) => [x, ...rest]))
    : [[]]

export const leftJoined = (xs, ys, key) =>
  xs.flatMap((x) => {
    const matches = ys.filter((y) => key(y) === key(x))
    return matches.length ? matches.map((y) => [x, y]) : [[x, undefined]]
  })

export const tiedFor = (xs, key) => xs.filter((x) => xs.every((y) => key(x) <= key(y)))

export function components(xs, related) {
  const label = xs.map((_, index) => index)
  for (let round = 0; round < xs.length; round++) {
    xs.forEach((a, i) =>
      xs.forEach((b, j) => related(a, b) && (label[i] = label[j] = Math.min(label[i], label[j]))),
    )
  }
  return uniqueBy(label).map((id) => xs.filter((_, index) => label[index] === id))
}

export function firstFit(xs, fits) {
  const groups = []
  for (const x of xs) {
    const home = groups.find((group) => fits(group, x))
    if (home) home.push(x)
    else groups.push([x])
  }
  return groups
}

export const quantileAt = (p) => (xs) => {
  const sorted = xs.toSorted(ascending)
  const at = (xs.length - 1) * p
  const [low, high] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]]
  return xs.length ? low + (high - low) * (at % 1) : undefined
}

export const squaresOver = (xs, divisor) =>
  divisor > 0
    ? (xs.length * sum(xs.map((x) => x * x)) - sum(xs) ** 2) / xs.length / divisor
    : undefined

export const subtotals = (xs, [key, ...rest]) => ({
  value: sum(xs),
  children: key
    ? [...grouped(xs, key)].map(([id, group]) => ({ key: id, ...subtotals(group, rest) }))
    : [],
})
