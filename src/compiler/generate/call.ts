import type { Argument } from 'oxc-parser'
import { isPlainFunction, literalOf, nameOf, seesAtMost, unwrap } from '../analyse/syntax.js'
import { arrow, member, quote } from './code.js'
import type { Draft } from './draft.js'
import type { Call, FunctionCheck, Helper, Read } from './template.js'

/** What a template is given, for the call of `name` at `node`. */
export function callOf(
  draft: Draft,
  { name, node: whole, args }: { name: string; node: Argument; args: Argument[] },
  downstream: Call['downstream'],
): Call {
  const { operand, prepare, use, global, local, field, scope } = draft
  const helper: Call['helper'] = (which, ...rest) => use(which, quote(name), ...rest)
  const check = (line: string): void => void draft.unit.prelude.push(line)

  function checkArgument(node: Argument, variable: string, which: Helper, label: string): string {
    if (node === args[0] && which !== 'checkIterable') check(helper('explainData', variable))
    check(helper(which, quote(label), variable))
    return variable
  }

  function callback(node: Argument, which: FunctionCheck, label: string, wanted = label): string {
    const variable = operand(node, wanted)
    draft.callbacks.add(unwrap(node))
    return isPlainFunction(node) ? variable : checkArgument(node, variable, which, label)
  }

  function pickerFunction(
    node: Argument,
    which: FunctionCheck,
    label: string,
    wanted = label,
    isOptional = false,
  ): string {
    const property = nameOf(node)
    if (property !== undefined) return arrow('row', member('row', property))
    if (isPlainFunction(node)) return callback(node, which, label, wanted)
    const given = unchecked(node, 'given')
    draft.callbacks.add(unwrap(node))
    const condition = isOptional ? `${given} !== ${global('undefined')} && ` : ''
    return prepare(wanted, condition + helper('pickerOf', quote(label), given, global(which)))
  }

  function picker(
    node: Argument | undefined,
    which: FunctionCheck,
    label: string,
    wanted = label,
    isOptional = false,
  ): Read {
    if (!node) return (value) => value
    const property = nameOf(node)
    if (property !== undefined) return (value) => member(value, property)
    const f = pickerFunction(node, which, label, wanted, isOptional)
    const mayBeAbsent = isOptional && !isPlainFunction(node)
    return (value) => (mayBeAbsent ? `${f} ? ${f}(${value}) : ${value}` : `${f}(${value})`)
  }

  function unchecked(node: Argument | undefined, wanted: string): string {
    if (!node) return global('undefined')
    const variable = operand(node, wanted)
    if (node === args[0]) check(helper('explainData', variable))
    return variable
  }

  return {
    ...{
      args,
      operand,
      prepare,
      use,
      global,
      local,
      field,
      scope,
      helper,
      check,
      callback,
      picker,
      pickerFunction,
      unchecked,
      downstream,
    },
    lookup: (which, index, key) => use(which, index, key, quote(name)),
    checked: (node, which, label) => checkArgument(node, operand(node, label), which, label),
    optional: (node, which, label, wanted) => picker(node, which, label, wanted, true),
    indexed(node, which, label, valueCount = 1) {
      const f = callback(node, which, label)
      return () => {
        const fields = seesAtMost(node, valueCount) ? [] : [field('index', '0')]
        return {
          name: f,
          fields,
          call: (at, ...values) =>
            `${f}(${[...values, ...fields.map((index) => `${at(index)}++`)].join(', ')})`,
        }
      }
    },
    count(label) {
      const literal = literalOf(args[0])
      return Number.isSafeInteger(literal)
        ? { code: `${literal}`, known: literal as number }
        : {
            code: checkArgument(args[0], operand(args[0], label), 'checkCount', label),
            known: undefined,
          }
    },
    giveUp: (reason) => draft.giveUp(whole, reason),
  }
}
