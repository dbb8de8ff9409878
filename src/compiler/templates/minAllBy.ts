import { block } from '../generate/code.js'
import { combineOf, guardedStep } from '../generate/folds.js'
import { copyOfState, resultOfState, stateOf } from '../generate/groups.js'
import { snapshotOf } from '../generate/snapshots.js'
import type {
  Access,
  Call,
  CollectorTemplate,
  Field,
  FoldCode,
  Lines,
  Snapshot,
} from '../generate/template.js'

function snapshotOfTies(call: Call, ties: Field, inner: FoldCode): Snapshot {
  const snapshot = snapshotOf(inner)
  if (typeof snapshot === 'string') return snapshot
  return {
    write(copy, original, snapshots) {
      const state = call.local('group')
      const { lines, result } = copyOfState(call, inner.fields, snapshot, { state, snapshots })
      return [
        `${copy(ties)} = ${call.use('copyTies', original(ties))}`,
        `const ${state} = ${original(ties)}.state`,
        ...block(`if (${state})`, [...lines, `${copy(ties)}.state = ${result}`]),
      ]
    },
    conditions: snapshot.conditions,
  }
}

const tiesTemplate = (direction: 1 | -1): CollectorTemplate => ({
  kind: 'collector',
  arity: [1, 2],
  write(call) {
    const keyOf = call.picker(call.args[0], 'checkSyncFunction', 'key', 'keyOf')
    const order = call.prepare('order', call.helper('naturalKeyOrder', direction))
    const makeInner = call.downstream(call.args[1])
    return () => {
      const inner = makeInner()
      if (typeof inner.combine !== 'function')
        call.giveUp('its downstream may have side effects, so the ties must be held back')
      const { fresh, named } = stateOf(inner.fields)
      const ties = call.field('ties', call.use('noTies'), true)
      function offer(at: Access, key: string, add: (group: Access) => Lines): Lines {
        const [group, error] = ['group', 'error'].map(call.local)
        return block(`if (${call.use('joinsTies', order, at(ties), key)})`, [
          `const ${group} = ${at(ties)}.state || (${at(ties)}.state = ${fresh})`,
          'try {',
          ...add(named(group)),
          `} catch (${error}) {`,
          `${at(ties)}.errors.push(${error})`,
          '}',
        ])
      }
      return {
        fields: [ties],
        step: (at, value) => offer(at, keyOf(value), (group) => guardedStep(inner, group, value)),
        combine: combineOf([inner], (combine, into, from) => {
          const other = call.local('other')
          const add = (group: Access): Lines => [
            `const ${other} = ${call.use('stateOfTies', from(ties))}`,
            ...combine(group, named(other)),
          ]
          return block(`if (${from(ties)}.found)`, offer(into, `${from(ties)}.key`, add))
        }),
        regroups: inner.regroups,
        snapshot: snapshotOfTies(call, ties, inner),
        finish: (at) =>
          resultOfState(call, inner, `${call.use('stateOfTies', at(ties))} || ${fresh}`),
      }
    }
  },
})

export const minAllByTemplate = tiesTemplate(1)
export const maxAllByTemplate = tiesTemplate(-1)
