// Prints the MB that a million distinct keys hold, in countBy's result and in a bare Map.
import { countBy, range } from '../dist/esm/index.js'

const objects = Array.from({ length: 1e6 }, () => ({}))
const SHAPES = {
  "[i, 'a']": (i) => [i, 'a'],
  "['a', i]": (i) => ['a', i],
  '[i >> 1, i & 1]': (i) => [i >> 1, i & 1],
  "[i, 'a', 'b']": (i) => [i, 'a', 'b'],
  '[[i], [i]]': (i) => [[i], [i]],
  'new Date(i)': (i) => new Date(i),
  '[objects[i], 1]': (i) => [objects[i], 1],
}

function held(make) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed)
  globalThis.result = undefined
  const before = used()
  globalThis.result = make()
  return Math.round((used() - before) / 2 ** 20)
}

function bareMap(key) {
  const map = new Map()
  for (let i = 0; i < 1e6; i++) map.set(key(i), 1)
  return map
}

const rows = Object.entries(SHAPES).map(([shape, key]) => [
  shape,
  { pipefold: held(() => countBy(key)(range(1e6))), bare: held(() => bareMap(key)) },
])
console.log(JSON.stringify(Object.fromEntries(rows)))
