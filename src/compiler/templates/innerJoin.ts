import { before, handOn, loopOf, unlessDone } from '../generate/folds.js'
import type { Access, Call, Lines, OperatorTemplate, Read } from '../generate/template.js'

/** The code for a join's `other`, `key` and `otherKey`. */
export const joinArguments = (call: Call): [string, Read, string] => [
  call.checked(call.args[0], 'checkIterable', 'other'),
  call.picker(call.args[1], 'checkSyncFunction', 'key', 'keyOf'),
  call.pickerFunction(call.args[2], 'checkSyncFunction', 'otherKey'),
]

const joinTemplate = (keepsLeft: boolean, keepsRight: boolean): OperatorTemplate => ({
  kind: 'operator',
  arity: [3, 3],
  write(call) {
    const [other, keyOf, otherKey] = joinArguments(call)
    return (next) => {
      const [join, nothing] = [call.field('join', 'null'), call.global('undefined')]
      const matched = call.field('matched', keepsRight ? `new ${call.global('Set')}()` : '', true)
      const index = (at: Access): string =>
        `if (${at(join)} === null) ${at(join)} = ${call.helper('indexRows', other, otherKey)}`
      function step(at: Access, value: string): Lines {
        const match = call.local('match')
        // -1 stands for no match, which has neither a row nor a next one.
        const first = call.lookup('lookUp', `${at(join)}.firstWithKey`, keyOf(value))
        return [
          index(at),
          `let ${match} = ${first}`,
          ...(keepsLeft ? [`if (${match} === ${nothing}) ${match} = -1`] : []),
          ...loopOf(
            next,
            at,
            `for (; ${match} !== ${nothing}; ${match} = ${at(join)}.nextWithKey[${match}])`,
            [
              ...(keepsRight ? [`${at(matched)}.add(${match})`] : []),
              ...handOn(call, next, at, `[${value}, ${at(join)}.rows[${match}]]`, 'pair'),
            ],
          ),
        ]
      }
      function end(at: Access): Lines {
        const [row, position] = ['row', 'position'].map(call.local)
        const rest = `${at(join)}.rows.filter((${row}, ${position}) => !${at(matched)}.has(${position}))`
        return unlessDone(next, at, [
          index(at),
          ...loopOf(
            next,
            at,
            `for (const ${row} of ${rest})`,
            handOn(call, next, at, `[${nothing}, ${row}]`, 'pair'),
          ),
        ])
      }
      const done = keepsLeft
        ? undefined
        : (at: Access) => `${at(join)} !== null && ${at(join)}.rows.length === 0`
      return before(
        next,
        keepsRight
          ? { fields: [join, matched], step, end }
          : { fields: [join], step, done, expands: true },
      )
    }
  },
})

export const innerJoinTemplate = joinTemplate(false, false)
export const leftJoinTemplate = joinTemplate(true, false)
export const fullJoinTemplate = joinTemplate(true, true)
