import type { Argument } from 'oxc-parser'
import { put } from '../../core/keys/collections.js'
import type { Constant, Module } from '../analyse/module.js'
import { unwrap } from '../analyse/syntax.js'
import type { PipeReport } from '../options.js'
import type { Field, Helper, Lines } from './template.js'

/** What was learned from earlier attempts to write the module: see `generate`. */
export interface Lessons {
  /** The constants that hold a step, and so far have been used only in compiled places. */
  stored: Set<Constant>
  /** The steps that cannot be compiled after all, with the reason. */
  givenUp: Map<Argument, string>
}

/** What became of the pipe or flow that starts at `offset`. */
export interface SiteOutcome extends Pick<PipeReport, 'compiled' | 'left'> {
  offset: number
  isFlow: boolean
}

/** The function that one site becomes, while it is being written. */
export class Unit {
  readonly parameters: { node: Argument; name: string }[] = []
  /** What is done when the steps are created, such as the checks of their arguments. */
  readonly prelude: Lines = []
  /** The parameters, and the variables of the prelude. */
  readonly variables: string[] = []
  readonly left: PipeReport['left'] = []
  readonly locals = new Set<string>()
  /** The name of the scope of the stretch that is being written, once a step has asked for it. */
  scope: string | undefined
}

/** `wanted`, or with the first number that makes it free. */
function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let number = 2; isTaken(name); number++)
    name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${number}`
  return name
}

/**
 * One attempt to write a module's code. It tracks the names in use, and which of the user's
 * expressions have been compiled.
 */
export class Draft {
  unit = new Unit()
  readonly helpers = new Map<Helper, string>()
  /** The calls of steps, and the references to constants, that generated code has replaced. */
  readonly absorbed = new Set<Argument>()
  /** The operands that are only ever called. */
  readonly callbacks = new Set<Argument>()
  /**
   * Names that a generated function must not use for a local: the new names in the module, and the
   * variables of stored steps.
   */
  readonly reserved = new Set<string>()
  private readonly allLocals = new Set<string>()

  constructor(
    readonly module: Module,
    readonly lessons: Lessons,
  ) {}

  /**
   * A new name at the top level of the module. It clashes with none of the user's names, and no
   * local shadows it.
   */
  fresh(wanted: string): string {
    const taken = [this.module.identifiers, this.reserved, this.allLocals]
    const name = freeName(wanted, (each) => taken.some((names) => names.has(each)))
    this.reserved.add(name)
    return name
  }

  /**
   * A new name inside the generated function. It may shadow one of the user's, since no user code
   * is inside that function.
   */
  readonly local = (wanted: string): string => {
    const name = freeName(wanted, (each) => this.unit.locals.has(each) || this.reserved.has(each))
    this.unit.locals.add(name)
    this.allLocals.add(name)
    return name
  }

  readonly field = (wanted: string, initial: string, isConstant = false): Field => ({
    name: this.local(wanted),
    initial,
    isConstant,
  })

  readonly scope = (): string => (this.unit.scope ??= this.local('scope'))

  readonly global = (name: Helper | 'Map' | 'Set' | 'undefined'): string => {
    if (name !== 'Map' && name !== 'Set' && name !== 'undefined')
      return this.helpers.get(name) ?? put('compiler', this.helpers, name, this.fresh(name))
    if (!this.module.declares(name)) return name
    return name === 'undefined' ? 'void 0' : this.global(`Global${name}`)
  }

  readonly use = (helper: Helper, ...args: (string | number)[]): string =>
    `${this.global(helper)}(${args.join(', ')})`

  readonly operand = (node: Argument, wanted: string): string => {
    const name = this.local(wanted)
    this.unit.parameters.push({ node, name })
    this.unit.variables.push(name)
    return name
  }

  readonly prepare = (wanted: string, code: string): string => {
    const name = this.local(wanted)
    this.unit.prelude.push(`const ${name} = ${code}`)
    this.unit.variables.push(name)
    return name
  }

  absorb(node: Argument): void {
    this.absorbed.add(unwrap(node))
  }

  giveUp(node: Argument, reason: string): void {
    this.lessons.givenUp.set(unwrap(node), reason)
  }
}
