import { arrow, objectOf } from './code.js'
import { guardedStep } from './collectors.js'
import type { StepCall } from './stepCall.js'
import type { Access, FoldCode } from './template.js'

/** A Map with one state of `inner` for each key. */
export interface GroupsCode extends FoldCode {
  /** The Map of the states, the name for one of them, and the code for that one's result. */
  parts(at: Access): { groups: string; group: string; result: string }
}

export function groupsFold(
  call: StepCall,
  keyOf: (value: string) => string,
  inner: FoldCode,
): GroupsCode {
  const { site } = call
  const groups = call.field('groups', call.create('Map'), true)
  const group = site.local('group')
  // A state that is one object needs no other around it.
  const isBare = inner.fields.length === 1 && inner.fields[0].isConstant
  const inGroup: Access = ({ name }) => (isBare ? group : `${group}.${name}`)
  const fresh = isBare
    ? inner.fields[0].initial
    : objectOf(inner.fields.map(({ name, initial }) => [name, initial]))
  const parts: GroupsCode['parts'] = (at) => ({
    groups: at(groups),
    group,
    result: inner.finish(inGroup),
  })
  return {
    fields: [groups],
    parts,
    step(at, value) {
      const key = site.local('key')
      return [
        `const ${key} = ${keyOf(value)}`,
        `const ${group} = ${at(groups)}.get(${key}) ?? ${call.helper('put', at(groups), key, fresh)}`,
        ...guardedStep(inner, inGroup, value),
      ]
    },
    finish(at) {
      const { result } = parts(at)
      return result === group
        ? at(groups)
        : site.call('finishGroups', at(groups), arrow(group, result))
    },
  }
}
