import type { Argument } from 'oxc-parser'
import { membersOf } from '../analyse/syntax.js'
import { block, withArrow } from '../generate/code.js'
import { combineOf, guardedStep } from '../generate/folds.js'
import { findGroup, resultOfState, stateOf } from '../generate/groups.js'
import type { CollectorTemplate, Lines } from '../generate/template.js'

const mayHaveTotals = (options: Argument | undefined): boolean =>
  !!options && (membersOf(options)?.has('totals') ?? true)

export const pivotingTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 4],
  write(call) {
    const [rowKey, columnKey] = ['rowKey', 'columnKey'].map((label, at) =>
      call.picker(call.args[at], 'checkSyncFunction', label),
    )
    const makeInner = call.downstream(call.args[2])
    const options: Argument | undefined = call.args[3]
    const layout = options
      ? call.prepare('layout', call.use('layoutOf', call.operand(options, 'options')))
      : ''
    return () => {
      const inner = makeInner()
      const { fresh, named } = stateOf(inner.fields)
      const table = call.field('table', call.use('emptyPivot', layout), true)
      function addToTotals(totals: string, key: string, column: string, value: string): Lines {
        const [index, id, total] = ['index', 'id', 'total'].map(call.local)
        return block(`for (let ${index} = 0; ${index} < ${totals}.length; ${index}++)`, [
          `const ${id} = ${call.use('keyOfTotal', index, key, column)}`,
          findGroup(call, total, `${totals}[${index}]`, id, fresh),
          ...guardedStep(inner, named(total), value),
        ])
      }
      return {
        fields: [table],
        step(at, value) {
          const [key, row, column, cell] = ['key', 'row', 'column', 'cell'].map(call.local)
          return [
            `const ${key} = ${rowKey(value)}`,
            findGroup(call, row, `${at(table)}.rows`, key, `new ${call.global('Map')}()`),
            `const ${column} = ${columnKey(value)}`,
            `const ${cell} = ${row}.get(${column}) || ${call.use('openCell', at(table), row, column, fresh)}`,
            ...guardedStep(inner, named(cell), value),
            ...(mayHaveTotals(options)
              ? addToTotals(`${at(table)}.totals`, key, column, value)
              : []),
          ]
        },
        combine: combineOf([inner], (combine, into, from) => {
          const [states, key, group, other] = ['states', 'key', 'group', 'other'].map(call.local)
          return [
            `${call.global('mergePivots')}(${into(table)}, ${from(table)}, (${states}, ${key}, ${other}) => {`,
            findGroup(call, group, states, key, fresh),
            ...combine(named(group), named(other)),
            '})',
          ]
        }),
        regroups: inner.regroups,
        finish(at) {
          const [state, result] = ['state', 'result'].map(call.local)
          const start = `const ${result} = ${call.global('pivotOf')}(${at(table)}, `
          const ofCell = resultOfState(call, inner, `${state} || ${fresh}`)
          return { lines: withArrow(start, state, ofCell, layout ? `, ${layout})` : ')'), result }
        },
      }
    }
  },
}
