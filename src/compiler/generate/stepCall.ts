import type { Argument } from 'oxc-parser'
import { isPlainFunction, literalOf, seesAtMost } from '../analyse/syntax.js'
import { quote } from './code.js'
import type { Helper } from './names.js'
import type { Site } from './site.js'
import type { Field } from './template.js'

type FunctionCheck = 'checkFunction' | 'checkKey' | 'checkPredicate'

/** One call of an operator or collector, as its template sees it. */
export class StepCall {
  /** The function's name as a string literal, for the helpers' errors. */
  readonly blame: string

  constructor(
    readonly site: Site,
    readonly name: string,
    readonly args: Argument[],
  ) {
    this.blame = quote(name)
  }

  /** Takes a function, and gives its variable. It is checked as at run time, unless the syntax proves it. */
  callback(node: Argument, check: FunctionCheck, label: string, wanted = label): string {
    const name = this.site.operand(node, wanted)
    if (!isPlainFunction(node)) this.check(node, name, check, quote(label))
    return name
  }

  /** Takes the first argument as a callback that also gets an index, and gives a writer of its calls. */
  indexed(check: FunctionCheck, label: string, valueCount = 1): Indexed {
    const callback = this.callback(this.args[0], check, label)
    const needsIndex = !seesAtMost(this.args[0], valueCount)
    return {
      needsIndex,
      call: (index, ...values) =>
        `${callback}(${[...values, ...(needsIndex ? [`${index()}++`] : [])].join(', ')})`,
    }
  }

  /** Like `indexed`, for an operator, whose index is a plain variable. */
  indexedCallback(check: FunctionCheck, label: string): (value: string) => string {
    const { call } = this.indexed(check, label)
    return (value) => call(() => this.variable('index', '0'), value)
  }

  /** Takes the first argument as a count. `known` is its value if it is a literal. */
  count(label: string): { code: string; known: number | undefined } {
    const [node] = this.args
    const literal = literalOf(node)
    if (Number.isSafeInteger(literal)) return { code: `${literal}`, known: literal as number }
    const code = this.site.operand(node, label)
    this.check(node, code, 'checkCount', quote(label))
    return { code, known: undefined }
  }

  check(node: Argument, variable: string, helper: Helper, label: string): void {
    const { site, blame } = this
    if (node === this.args[0]) site.checks.push(site.call('explainData', blame, variable))
    site.checks.push(site.call(helper, blame, label, variable))
  }

  /** Declares a variable that lasts for the run. */
  variable(wanted: string, initial: string, keyword: 'let' | 'const' = 'let'): string {
    const name = this.site.local(wanted)
    this.site.variables.push(`${keyword} ${name} = ${initial}`)
    return name
  }

  /** A call of a helper whose first argument is the function to blame. */
  helper(name: Helper, ...args: (string | number)[]): string {
    return this.site.call(name, this.blame, ...args)
  }

  field(wanted: string, initial: string, isConstant = false): Field {
    return { name: this.site.local(wanted), initial, isConstant }
  }

  create(global: 'Map' | 'Set'): string {
    return `new ${this.site.names.global(global)}()`
  }

  get nothing(): string {
    return this.site.names.global('undefined')
  }
}

export interface Indexed {
  needsIndex: boolean
  /** `index` gives the counter, and is not asked if the callback cannot see it. */
  call(index: () => string, ...values: string[]): string
}
