import { replaceEqualDeep } from '@tanstack/query-core'
import * as P from 'pipefold'
import { isReactive, reactive, toRaw } from 'vue'
import { LAZY } from '../support/lazyValues.js'

const same = (x) => x
const count = P.counting()

test.each(LAZY)('the result of %s is left whole by stores', (_, make) => {
  const [before, after] = [make([0]), make([{ password: 'secret' }])]
  expect(replaceEqualDeep({ data: before }, { data: after }).data).toBe(after)
  expect(isReactive(reactive({ after }).after)).toBe(false)
})

describe("a factory's collection behind Vue's reactive", () => {
  const keys = () => [[1], [2], [1]]
  const add = (a, b) => a + b

  test.each([
    ['groupingBy', (factory) => P.groupingBy(same, count, factory), [2, 1], [2, 1]],
    ['toMap', (factory) => P.toMap(same, () => 1, add, factory), [2, 1], [12, 1]],
  ])('%s fills it by content, with preset keys too', (_, make, fresh, preset) => {
    const fill = (entries) => toRaw(make(() => reactive(new Map(entries)))(keys()))
    expect([...fill([]).values()]).toEqual(fresh)
    expect([...fill([[[1], 10]]).values()]).toEqual(preset)
    expect(fill([]).get([2])).toBe(1)
  })

  test('toCollection fills it by content', () => {
    expect([...P.toCollection(() => reactive(new Set([[2]])))(keys())]).toEqual([[2], [1]])
  })
})
