import { block, objectOf, withArrow } from './code.js'
import { combineOf, finished } from './folds.js'
import { resultOfState, stateOf } from './groups.js'
import type { Access, Call, FoldCode, Lines } from './template.js'

/**
 * One state of a fold for each combination of keys, with a Map for each key. `makeRow` gets the code for
 * a group's keys, and gives the fold whose result is its row.
 */
export function rowsFold(
  call: Call,
  keysOf: ((value: string) => string)[],
  makeRow: (keys: string[]) => FoldCode,
): FoldCode {
  const [levels, contents] = ['levels', 'contents'].map((name) =>
    call.field(name, `new ${call.global('Map')}()`, true),
  )
  const groups = call.field('groups', '[]', true)
  const [row, keyNames] = [call.local('row'), keysOf.map(() => call.local('key'))]
  const inner = makeRow(keyNames.map((name) => `${row}.${name}`))
  const named =
    (group: string): Access =>
    ({ name }) =>
      `${group}.${name}`

  function find(at: Access, group: string, codes: string[]): Lines {
    const keys = codes.map(() => call.local('part'))
    const ids = keys.map((key) => call.helper('storedKey', at(contents), key))
    const [level, id] = ['level', 'id'].map(call.local)
    // A key is shown as a Map would store it, which is never -0.
    const shown = keys.map((key) => `${key} === 0 ? 0 : ${key}`)
    const fresh = objectOf([
      ...keyNames.map((name, index): [string, string] => [name, shown[index]]),
      ...inner.fields.map(({ name, initial }): [string, string] => [name, initial]),
    ])
    return [
      ...keys.map((key, index) => `const ${key} = ${codes[index]}`),
      `const ${level} = ${ids.slice(0, -1).reduce((outer, each) => call.use('childOf', outer, each), at(levels))}`,
      `const ${id} = ${ids[ids.length - 1] ?? 0}`,
      `let ${group} = ${level}.get(${id})`,
      ...block(`if (${group} === ${call.global('undefined')})`, [
        `${level}.set(${id}, ${group} = ${fresh})`,
        `${at(groups)}.push(${group})`,
      ]),
    ]
  }

  return {
    fields: [levels, contents, groups],
    step(at, value) {
      const group = call.local('group')
      return [
        ...find(
          at,
          group,
          keysOf.map((keyOf) => keyOf(value)),
        ),
        ...inner.step(named(group), value),
      ]
    },
    combine: combineOf([inner], (combine, into, from) => {
      const [group, other] = ['group', 'other'].map(call.local)
      const finding = find(
        into,
        group,
        keyNames.map((name) => `${other}.${name}`),
      )
      return block(`for (const ${other} of ${from(groups)})`, [
        ...finding,
        ...combine(named(group), named(other)),
      ])
    }),
    regroups: inner.regroups,
    finish(at) {
      const result = call.local('rows')
      return {
        lines: withArrow(
          `const ${result} = ${at(groups)}.map(`,
          row,
          finished(inner, named(row)),
          ')',
        ),
        result,
      }
    },
  }
}

/**
 * The same for key functions that are known only at run time. `parts` names their list, and `makeRow`
 * a function from a row's values to the row. The result of `inner` is the list of a group's aggregates.
 */
export function runTimeRowsFold(
  call: Call,
  parts: string,
  makeRow: string,
  inner: FoldCode,
): FoldCode {
  const { fresh, named } = stateOf(inner.fields)
  const rows = call.field('rows', call.use('noRows'), true)
  function find(at: Access, group: string, keys: string): Lines {
    const row = call.local('row')
    return [
      `const ${row} = ${call.use('groupOfKeys', at(rows), keys)}`,
      `const ${group} = ${row}.state || (${row}.state = ${fresh})`,
    ]
  }
  return {
    fields: [rows],
    step(at, value) {
      const group = call.local('group')
      return [
        ...find(at, group, call.use('keysOfRow', parts, value)),
        ...inner.step(named(group), value),
      ]
    },
    combine: combineOf([inner], (combine, into, from) => {
      const [group, other] = ['group', 'other'].map(call.local)
      return block(`for (const ${other} of ${from(rows)}.groups)`, [
        ...find(into, group, `${other}.keys.slice()`),
        ...combine(named(group), named(`${other}.state`)),
      ])
    }),
    regroups: inner.regroups,
    finish(at) {
      const [row, result] = ['row', 'result'].map(call.local)
      const aggregates = resultOfState(call, inner, `${row}.state`)
      const written = {
        ...aggregates,
        result: `${makeRow}(${row}.keys.concat(${aggregates.result}))`,
      }
      return {
        lines: withArrow(`const ${result} = ${at(rows)}.groups.map(`, row, written, ')'),
        result,
      }
    },
  }
}
