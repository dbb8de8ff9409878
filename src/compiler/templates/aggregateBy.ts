import { membersOf } from '../analyse/syntax.js'
import { arrow, objectOf } from '../generate/code.js'
import { nested, sideBySide } from '../generate/collectors.js'
import { groupsFold } from '../generate/groups.js'
import type { CollectorTemplate } from '../generate/template.js'

export const aggregateByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  objection(args) {
    const [keys, aggregates] = args.map(membersOf)
    if (!keys || !aggregates) return 'its records are not literals with plain names'
    return [...keys.keys()].some((name) => aggregates.has(name))
      ? 'a name is in both records'
      : undefined
  },
  write(call) {
    const [keys, aggregates] = call.args.map((node) => [...membersOf(node)!])
    const parts = keys.map(([name, node]) =>
      call.callback(node, 'checkKey', `key ${name}`, 'keyOf'),
    )
    const makers = aggregates.map(([name, node]) => nested(call, node, `aggregate ${name}`))
    const isSingle = parts.length === 1
    const keyOf = (value: string): string => {
      const calls = parts.map((part) => `${part}(${value})`).join(', ')
      return isSingle ? calls : `[${calls}]`
    }
    return () => {
      const key = call.site.local('rowKey')
      const row = (results: string[]): string =>
        objectOf([
          ...keys.map(([name], at): [string, string] => [name, isSingle ? key : `${key}[${at}]`]),
          ...aggregates.map(([name], at): [string, string] => [name, results[at]]),
        ])
      const fold = groupsFold(
        call,
        keyOf,
        sideBySide(
          makers.map((make) => make()),
          row,
        ),
      )
      return {
        ...fold,
        finish(at) {
          const { groups, group, result } = fold.parts(at)
          return `[...${groups}].map(${arrow(`[${key}, ${group}]`, result)})`
        },
      }
    }
  },
}
