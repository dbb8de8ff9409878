import { when } from '../generate/code.js'
import type { CollectorTemplate } from '../generate/template.js'

export const toSetTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => {
    const set = call.field('set', call.create('Set'), true)
    return {
      fields: [set],
      step: (at, value) =>
        when(`!${at(set)}.has(${value})`, [call.helper('include', at(set), value)]),
      finish: (at) => at(set),
    }
  },
}
