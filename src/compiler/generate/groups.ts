import { objectOf, withArrow } from './code.js'
import { combineOf, finished, guardedStep } from './folds.js'
import type { Access, Call, Field, FoldCode, Read, SnapshotCode, Written } from './template.js'

/**
 * Puts fields into one object. `fresh` is the code that makes the object, and `named` gives access
 * to its fields through a variable.
 */
export function stateOf(fields: Field[]): { fresh: string; named: (name: string) => Access } {
  // If the only field is an object that is never replaced, it can be the state itself.
  if (fields.length === 1 && fields[0].isConstant)
    return { fresh: fields[0].initial, named: (name) => () => name }
  return {
    fresh: objectOf(fields.map(({ name, initial }) => [name, initial])),
    named: (name) => (field) => `${name}.${field.name}`,
  }
}

/** A snapshot of the state in the variable `state`, which has these fields. */
export function copyOfState(
  names: Pick<Call, 'local'>,
  fields: Field[],
  snapshot: SnapshotCode,
  { state, snapshots }: { state: string; snapshots: string },
): Written {
  const copy = names.local('copy')
  const { named } = stateOf(fields)
  const shallow = stateOf(fields.map((field) => ({ ...field, initial: named(state)(field) }))).fresh
  const copying = snapshot.write(named(copy), named(state), snapshots)
  return copying.length
    ? { lines: [`let ${copy} = ${shallow}`, ...copying], result: copy }
    : { lines: [], result: state }
}

/** Declares `group` as the state for `key` in the Map `groups`. If there is none, `fresh` makes it. */
export const findGroup = (
  call: Call,
  group: string,
  groups: string,
  key: string,
  fresh: string,
  put: 'put' | 'putUnlisted' = 'put',
): string => `const ${group} = ${groups}.get(${key}) || ${call.helper(put, groups, key, fresh)}`

/** The result of `inner` for the state that `code` gives. */
export function resultOfState(call: Call, inner: FoldCode, code: string): Written {
  const group = call.local('group')
  const { lines, result } = finished(inner, stateOf(inner.fields).named(group))
  return { lines: [`const ${group} = ${code}`, ...lines], result }
}

/**
 * A Map with one state of `inner` for each key. `openListed` is for a Map that starts with some
 * groups: it gets the code for a state, and gives that for the Map.
 */
export function groupsFold(
  call: Call,
  keyOf: Read,
  inner: FoldCode,
  openListed?: (fresh: string) => string,
): FoldCode {
  const { fresh, named } = stateOf(inner.fields)
  const groups = call.field('groups', openListed?.(fresh) ?? `new ${call.global('Map')}()`, true)
  const find = (at: Access, group: string, key: string): string =>
    findGroup(call, group, at(groups), key, fresh, openListed && 'putUnlisted')
  return {
    fields: [groups],
    step(at, value) {
      const [key, group] = ['key', 'group'].map(call.local)
      return [
        `const ${key} = ${keyOf(value)}`,
        find(at, group, key),
        ...guardedStep(inner, named(group), value),
      ]
    },
    combine: combineOf([inner], (combine, into, from) => {
      const [key, group, other] = ['key', 'group', 'other'].map(call.local)
      return [
        `${from(groups)}.forEach((${other}, ${key}) => {`,
        find(into, group, key),
        ...combine(named(group), named(other)),
        '})',
      ]
    }),
    regroups: inner.regroups,
    finish(at) {
      const group = call.local('group')
      const written = finished(inner, named(group))
      const isAsItIs = written.result === group && !written.lines.length
      const lines = isAsItIs
        ? []
        : withArrow(`${call.global('finishGroups')}(${at(groups)}, `, group, written, ')')
      return lines.length === 1 ? lines[0] : { lines, result: at(groups) }
    },
  }
}
