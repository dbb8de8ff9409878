import type { Argument } from 'oxc-parser'
import type { Recognised } from '../analyse/recognise.js'
import type { PipeReport } from '../options.js'
import { indented } from './code.js'
import { freeName, type Helper, type ModuleNames } from './names.js'
import type { Lines } from './template.js'

/** The function that one call of `pipe` becomes, while it is being written. */
export class Site {
  readonly left: PipeReport['left'] = []
  /** The checks of the arguments, which come first, as they do at run time. */
  readonly checks: Lines = []
  /** The variables of the stretch that is being written. */
  variables: Lines = []
  /** The name of that stretch's scope, once a run-time collector has asked for it. */
  scope: string | undefined
  private readonly parameters: { node: Argument; name: string }[] = []
  private readonly locals = new Set<string>()

  constructor(
    readonly recognise: (step: Argument) => Recognised,
    readonly names: ModuleNames,
  ) {}

  /** A new name inside the function. It may hide a name of the user's, whose code is all outside. */
  local(wanted: string): string {
    const name = freeName(wanted, (each) => this.locals.has(each))
    this.locals.add(name)
    return name
  }

  /** Leaves an expression where it was written, as an argument of the function, and names its value. */
  operand(node: Argument, wanted: string): string {
    const name = this.local(wanted)
    this.parameters.push({ node, name })
    return name
  }

  /** Those expressions, in source order. */
  operands(): Argument[] {
    return this.inOrder().map(({ node }) => node)
  }

  call(helper: Helper, ...args: (string | number)[]): string {
    return `${this.names.helper(helper)}(${args.join(', ')})`
  }

  declaration(name: string, body: Lines): string {
    const parameters = this.inOrder().map((parameter) => parameter.name)
    return indented([`function ${name}(${parameters.join(', ')}) {`, ...this.checks, ...body, '}'])
  }

  private inOrder(): { node: Argument; name: string }[] {
    return this.parameters.sort((a, b) => a.node.start - b.node.start)
  }
}
