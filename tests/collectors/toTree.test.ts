import * as P from 'pipefold'
import { thrownBy } from '../support/values.js'

test('toTree names an id on the cycle, not one that hangs from it', () => {
  const build = P.toTree(
    ([id]) => id,
    ([, parent]) => parent,
  )
  expect(() => build([['leaf', 'a'], ['root'], ['a', 'b'], ['b', 'a']])).toThrow(
    /^toTree: cycle through id "[ab]"$/,
  )
  expect(() => build([[1, 1]])).toThrow('toTree: cycle through id 1')
})

test.each([null, undefined, ''])(
  'toTree names the blank id %p as the cause of its error',
  (blank) => {
    const link = P.toTree(
      (r) => r.id,
      (r) => r.parent,
    )
    const [root, empty] = [
      { id: 1, parent: blank },
      { id: blank, parent: blank },
    ]
    for (const rows of [
      [root, empty],
      [root, empty, empty],
      [root, { id: blank, parent: 1 }],
    ])
      expect(String(thrownBy(() => link(rows)))).toMatch(
        /^RangeError: toTree: a row has the blank id/,
      )
  },
)
