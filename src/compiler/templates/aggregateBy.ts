import type { Argument } from 'oxc-parser'
import { elementsOf, literalOf, membersOf } from '../analyse/syntax.js'
import { member, objectOf, quote } from '../generate/code.js'
import { sideBySide } from '../generate/folds.js'
import { rowsFold, runTimeRowsFold } from '../generate/rows.js'
import type { Call, CollectorTemplate, FoldCode } from '../generate/template.js'

/** The keys by name, if the syntax shows them. One from a list of names has no function. */
function keysIn(node: Argument): Map<string, Argument | undefined> | undefined {
  const single = literalOf(node)
  const names = typeof single === 'string' ? [single] : elementsOf(node)?.map(literalOf)
  if (!names) return membersOf(node)
  const isPlain = (name: unknown): name is string =>
    typeof name === 'string' && name !== '__proto__'
  return names.every(isPlain) ? new Map(names.map((name) => [name, undefined])) : undefined
}

type Members = [string, Argument][]

const makersOf = (call: Call, aggregates: Members): (() => FoldCode)[] =>
  aggregates.map(([name, node]) => call.downstream(node, `aggregate ${name}`))

function withKnownKeys(
  call: Call,
  keys: [string, Argument | undefined][],
  aggregates: Members,
): () => FoldCode {
  const keysOf = keys.map(([name, node]) => {
    const keyOf = node && call.callback(node, 'checkSyncFunction', `key ${name}`, 'keyOf')
    return (value: string) =>
      keyOf ? `${keyOf}(${value})` : member(call.use('propertiesOf', value), name)
  })
  const makers = makersOf(call, aggregates)
  const rowOf = (cells: string[]): string =>
    objectOf([...keys, ...aggregates].map(([name], at) => [name, cells[at]]))
  return () =>
    rowsFold(call, keysOf, (parts) =>
      sideBySide(
        call,
        makers.map((make) => make()),
        (results) => rowOf([...parts, ...results]),
      ),
    )
}

function withRunTimeKeys(call: Call, aggregates: Members): () => FoldCode {
  const names = `[${aggregates.map(([name]) => quote(name)).join(', ')}]`
  const columns = call.prepare(
    'columns',
    call.use('keyColumnsOf', call.operand(call.args[0], 'keys'), names),
  )
  const makeRow = call.prepare(
    'makeRow',
    call.use('recordMaker', `${columns}.names.concat(${names})`),
  )
  const makers = makersOf(call, aggregates)
  return () => {
    const inner = sideBySide(
      call,
      makers.map((make) => make()),
      (results) => `[${results.join(', ')}]`,
    )
    return runTimeRowsFold(call, `${columns}.parts`, makeRow, inner)
  }
}

export const aggregateByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  objection(args) {
    const [keys, aggregates] = [keysIn(args[0]), membersOf(args[1])]
    if (!aggregates) return 'its aggregates are not a literal with plain names'
    return [...(keys?.keys() ?? [])].some((name) => aggregates.has(name))
      ? 'a name is both a key and an aggregate'
      : undefined
  },
  write(call) {
    const [keys, aggregates] = [keysIn(call.args[0]), [...membersOf(call.args[1])!]]
    return keys ? withKnownKeys(call, [...keys], aggregates) : withRunTimeKeys(call, aggregates)
  },
}
