// What a template is, and what it is given. It holds only control flow: the rules are the run time's helpers.
import type { Argument } from 'oxc-parser'
import type * as helpers from '../../internal/index.js'

export type Helper = keyof typeof helpers

/** Lines of code, without indentation. They use no syntax after ES2015, and no spread. */
export type Lines = string[]

/** Statements, and then the expression that they lead to. */
export interface Written {
  lines: Lines
  result: string
}

/** A part of a state: a local variable in a pipe, and a property in a group or a flow. */
export interface Field {
  name: string
  initial: string
  /** Whether it is an object that is never replaced. */
  isConstant?: boolean
}

/** Gives the code that reads or writes a field. */
export type Access = (field: Field) => string

/** One state of a collector, with any operators before it, as code. It mirrors the run time's `Fold`. */
export interface FoldCode {
  fields: Field[]
  /** `value` is the name of a variable. It may be asked for its lines more than once. */
  step(at: Access, value: string): Lines
  done?: ((at: Access) => string) | undefined
  /** Whether `done` can hold before the first element. */
  mayStartDone?: boolean | undefined
  finish(at: Access): string | Written
  /**
   * `'none'` if the run time's fold has no `combine` either. If this is absent, a flow that may
   * need `combine` is not compiled.
   */
  combine?: ((into: Access, from: Access) => Lines) | 'none' | undefined
  regroups?: string | undefined
  /**
   * Whether `finish` can be called after every element: it does not change the state, and later
   * elements do not change its result.
   */
  isReadable?: boolean | undefined
  /** Only for a fold whose snapshot does not follow from `isReadable` and `combine`: see `snapshotOf`. */
  snapshot?: Snapshot | undefined
}

/**
 * How `running` gets a state that `finish` may use up. It is `'none'` if the run time's fold cannot
 * give one either, and `'unknown'` if that one perhaps can, but the code for it cannot be written.
 */
export type Snapshot = SnapshotCode | 'none' | 'unknown'

export interface SnapshotCode {
  /** `copy` starts with the same fields as `state`. These lines replace those that `finish` would use up. */
  write(copy: Access, state: Access, snapshots: string): Lines
  /** Tests that must all hold when the flow is created, or else it has no snapshot. */
  conditions: string[]
}

export type FunctionCheck = 'checkFunction' | 'checkSyncFunction' | 'checkPredicate'

/** Gives the code that picks a key or a value from the element in the variable `value`. */
export type Read = (value: string) => string

/** A callback that may see an index, in one state. */
export interface Indexed {
  /** The variable that holds the callback. */
  name: string
  fields: Field[]
  call(at: Access, ...values: string[]): string
}

/** One call of an operator or collector, as its template sees it. */
export interface Call {
  readonly args: Argument[]

  // These members handle the step's arguments. Call them in `write` itself, which runs once for
  // each step.

  /**
   * Passes one of the user's expressions into the generated function, and returns the name of the
   * parameter.
   */
  operand(node: Argument, wanted: string): string
  /** An operand that `helper` checks, under `label`. */
  checked(node: Argument, helper: Helper, label: string): string
  /** An operand that may be absent, and that the template hands to a helper which checks it. */
  unchecked(node: Argument | undefined, wanted: string): string
  /** A function. It is checked as at run time, unless the syntax proves it. */
  callback(node: Argument, check: FunctionCheck, label: string, wanted?: string): string
  /** A property name or a function. A literal name becomes a plain property read. */
  picker(node: Argument, check: FunctionCheck, label: string, wanted?: string): Read
  /** Like `picker`, but gives the code for a function, to hand to a helper. */
  pickerFunction(node: Argument, check: FunctionCheck, label: string): string
  /** Like `picker`, for an argument that may be absent. The element itself is then picked. */
  optional(node: Argument | undefined, check: FunctionCheck, label: string, wanted?: string): Read
  /** A function that gets an index after `valueCount` values. */
  indexed(node: Argument, check: FunctionCheck, label: string, valueCount?: number): () => Indexed
  /** The first argument as a count. `known` is its value if it is a literal. */
  count(label: string): { code: string; known: number | undefined }
  /** A collector. Without `label` it is optional, and defaults to an array. */
  downstream(node: Argument | undefined, label?: string): () => FoldCode
  /** Runs a statement when the step is created. */
  check(line: string): void
  /** Names a value that is computed when the step is created. */
  prepare(wanted: string, code: string): string

  // These members write code. They may also be called in the function that `write` returns, which
  // runs once for each state.

  /** A call of a helper whose first argument is the function to blame. */
  helper(name: Helper, ...args: (string | number)[]): string
  /** A lookup that may warn. The name to blame goes last, where the production build ignores it. */
  lookup(name: 'lookUp' | 'hasKey', index: string, key: string): string
  /** A call of any other helper. */
  use(name: Helper, ...args: (string | number)[]): string
  /** The name of a helper or a global. */
  global(name: Helper | 'Map' | 'Set' | 'undefined'): string
  local(wanted: string): string
  field(wanted: string, initial: string, isConstant?: boolean): Field
  /** The name of the run's scope. */
  scope(): string
  /** Leaves this step to the run time after all. What has been written is thrown away. */
  giveUp(reason: string): void
}

interface Shape {
  /** The fewest and most arguments that it handles. */
  arity: readonly [number, number]
  /** Why it cannot handle these arguments, if it cannot. `isOurs` knows a direct call of pipefold's. */
  objection?(args: Argument[], isOurs: (node: Argument) => boolean): string | undefined
}

export interface OperatorTemplate extends Shape {
  kind: 'operator'
  /** Takes the arguments, and gives what puts the operator before a fold. */
  write(call: Call): (next: FoldCode) => FoldCode
}

export interface CollectorTemplate extends Shape {
  kind: 'collector'
  /** Takes the arguments, and gives a maker of states, since one step may need several. */
  write(call: Call): () => FoldCode
}

export type Template = OperatorTemplate | CollectorTemplate

/** All that the compiler knows of pipefold's exports. */
export interface Catalogue {
  templates: ReadonlyMap<string, Template>
  /** The collectors that have no template. A compiled loop can feed their folds. */
  runTimeCollectors: readonly string[]
}
