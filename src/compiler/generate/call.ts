import type { Argument } from 'oxc-parser'
import { isPlainFunction, literalOf, seesAtMost, unwrap } from '../analyse/syntax.js'
import { quote } from './code.js'
import type { Draft } from './draft.js'
import type { Call, FunctionCheck, Helper } from './template.js'

/** What a template is given, for the call of `name` at `node`. */
export function callOf(
  draft: Draft,
  { name, node: whole, args }: { name: string; node: Argument; args: Argument[] },
  downstream: Call['downstream'],
): Call {
  const { operand, prepare, use, global, local, field, scope } = draft
  const helper: Call['helper'] = (which, ...rest) => use(which, quote(name), ...rest)
  const check = (line: string): void => void draft.unit.prelude.push(line)

  function checkArgument(
    node: Argument,
    variable: string,
    which: Helper,
    label: string,
    condition = '',
  ): string {
    if (node === args[0] && which !== 'checkIterable') check(helper('explainData', variable))
    check(condition + helper(which, quote(label), variable))
    return variable
  }

  function callback(
    node: Argument,
    which: FunctionCheck,
    label: string,
    wanted = label,
    isOptional = false,
  ): string {
    const variable = operand(node, wanted)
    draft.callbacks.add(unwrap(node))
    const condition = isOptional ? `if (${variable} !== ${global('undefined')}) ` : ''
    return isPlainFunction(node) ? variable : checkArgument(node, variable, which, label, condition)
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
      downstream,
    },
    lookup: (which, index, key) => use(which, index, key, quote(name)),
    checked: (node, which, label) => checkArgument(node, operand(node, label), which, label),
    unchecked(node, wanted) {
      if (!node) return global('undefined')
      const variable = operand(node, wanted)
      if (node === args[0]) check(helper('explainData', variable))
      return variable
    },
    optional(node, which, label, wanted) {
      if (!node) return (value) => value
      const f = callback(node, which, label, wanted, true)
      return (value) =>
        isPlainFunction(node) ? `${f}(${value})` : `${f} ? ${f}(${value}) : ${value}`
    },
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
