import type { Argument } from 'oxc-parser'
import { put } from '../../core/keys/collections.js'
import type { Constant } from '../analyse/module.js'
import { type Step, stepAt } from '../analyse/steps.js'
import { callOf } from './call.js'
import { quote, settled, withArrow } from './code.js'
import type { Draft, Unit } from './draft.js'
import { andThen, arrayFold, feeding, finished, unlessDoneAtOnce } from './folds.js'
import {
  carriesNoFold,
  foldingStretch,
  isStretch,
  type Leaf,
  leavesOf,
  leftOf,
  plan,
  type Stretch,
} from './plan.js'
import type { Access, Catalogue, FoldCode, Written } from './template.js'

/** Writes the code of some steps, given the name of their input. */
export type Run = (input: string) => Written

/**
 * Applies templates to steps. Their arguments become parameters of the current unit, and the
 * results are functions that write the steps' code.
 */
export class Writer {
  /**
   * The unit of each stored step. At run time, the step's constant holds an array of that unit's
   * variables.
   */
  readonly storedUnits = new Map<Constant, Unit>()
  /**
   * The result of each template that has been applied. A stored step's template is applied once, at
   * its constant, and reused.
   */
  private readonly written = new Map<Argument, (next: FoldCode) => FoldCode>()
  private readonly operands = new Map<Argument, string>()

  constructor(
    readonly draft: Draft,
    private readonly catalogue: Catalogue,
  ) {}

  leavesOf(steps: Step[], checker?: string): Leaf[] {
    return leavesOf(this.draft, this.catalogue, steps, checker)
  }

  /**
   * Marks the flows and constants around a step's leaves as compiled. For a stored step, it also
   * unpacks the constant's array into this unit's variables.
   */
  open(step: Step): void {
    const { draft } = this
    if (step.kind === 'flow') {
      draft.absorb(step.node)
      for (const inner of step.steps) this.open(inner)
    }
    const stored = step.kind === 'stored' && this.storedUnits.get(step.constant)
    if (!stored) return
    const { prelude, variables, left } = draft.unit
    const values = draft.operand(step.node, 'stored')
    draft.absorb(step.node)
    left.push(...stored.left)
    stored.variables.forEach((name, at) => {
      if (variables.includes(name)) return
      variables.push(name)
      prelude.push(`const ${name} = ${values}[${at}]`)
    })
  }

  /**
   * Applies a leaf's template. For a collector, the result ignores its argument, since no fold
   * follows it.
   */
  write(leaf: Leaf): (next: FoldCode) => FoldCode {
    this.draft.absorb(leaf.node)
    const downstream = (node: Argument | undefined, label?: string): (() => FoldCode) =>
      this.downstream(leaf, node, label)
    return (
      this.written.get(leaf.node) ??
      put(
        'compiler',
        this.written,
        leaf.node,
        leaf.template!.write(callOf(this.draft, leaf, downstream)),
      )
    )
  }

  /**
   * For a step that is not compiled: the user's expression stays as it is, and is passed into the
   * generated function. This returns the name of that parameter, and reports the step as left.
   */
  operandOf(leaf: Leaf, wanted: string): string {
    const { draft, operands, written } = this
    // The step is in a constant that was compiled, so the run-time step that this use needs no
    // longer exists. The next attempt must leave that constant alone, and this attempt's code is
    // thrown away.
    if (written.has(leaf.node)) draft.lessons.stored.delete(leaf.constant!)
    if (operands.has(leaf.node)) return operands.get(leaf.node)!
    const name = put('compiler', operands, leaf.node, draft.operand(leaf.node, wanted))
    draft.unit.left.push(...leftOf([leaf]))
    const { checker, role, reason } = leaf
    // `pipe` and `flow` check that each step is a function. A step of pipefold's certainly is.
    if (checker && role === 'unknown' && !reason)
      draft.unit.prelude.push(
        draft.use('checkFunction', quote(checker.name), quote(checker.label), name),
      )
    return name
  }

  /**
   * A maker of the states of a stretch. In a downstream the run time starts the last step first,
   * and after an error it closes second sources in that order. `isDownstream` does the same.
   */
  fold({ operators, collector }: Stretch, isDownstream = false): () => FoldCode {
    const operatorWriters = operators.map((leaf) => this.write(leaf))
    const last = collector.template
      ? (this.write(collector) as () => FoldCode)
      : this.runTimeFold(
          this.draft.use('foldOf', quote(collector.name), this.operandOf(collector, 'collector')),
        )
    function prepend(next: FoldCode, write: (next: FoldCode) => FoldCode): FoldCode {
      const fold = write(next)
      return isDownstream
        ? { ...fold, fields: [...new Set([...next.fields, ...fold.fields])] }
        : fold
    }
    return () => operatorWriters.reduceRight(prepend, last())
  }

  /** Stretches and calls, one after another. */
  run(parts: (Stretch | Leaf)[]): Run {
    const runs = parts.map((part): Run => {
      if (isStretch(part)) return this.loop(part)
      const step = this.operandOf(part, 'step')
      return (input) => ({ lines: [], result: `${step}(${input})` })
    })
    return (input) =>
      runs.reduce<Written>(
        (earlier, run) => {
          const { lines, result } = settled(earlier, () => this.draft.local('result'))
          const next = run(result)
          return { lines: [...lines, ...next.lines], result: next.result }
        },
        { lines: [], result: input },
      )
  }

  /** The fold of steps that start with a stretch. */
  composition(leaves: Leaf[], isDownstream = false): () => FoldCode {
    const [first, ...rest] = plan(leaves)
    const [makeFold, after] = [this.fold(first as Stretch, isDownstream), this.run(rest)]
    return () => (rest.length ? andThen(this.draft, makeFold(), after) : makeFold())
  }

  checkSource({ operators, collector }: Stretch, source: string): string {
    return this.draft.use(
      'checkIterable',
      quote((operators[0] ?? collector).name),
      "'source'",
      source,
    )
  }

  /** Puts code inside a scope, if it has one. */
  scoped(scope: string | undefined, written: Written): Written {
    if (!scope) return written
    const result = this.draft.local('result')
    return {
      lines: withArrow(`const ${result} = ${this.draft.global('withScope')}(`, scope, written, ')'),
      result,
    }
  }

  private loop(stretch: Stretch): Run {
    const { draft } = this
    const makeFold = this.fold(stretch)
    return (source) => {
      const outerScope = draft.unit.scope
      draft.unit.scope = undefined
      const fold = makeFold()
      const at: Access = ({ name }) => name
      const state = fold.fields.map(
        ({ name, initial, isConstant }) => `${isConstant ? 'const' : 'let'} ${name} = ${initial}`,
      )
      const reading = unlessDoneAtOnce(fold, at, feeding(draft, fold, at, source))
      const end = finished(fold, at)
      const { lines, result } = this.scoped(draft.unit.scope, {
        lines: [...state, ...reading, ...end.lines],
        result: end.result,
      })
      draft.unit.scope = outerScope
      return { lines: [this.checkSource(stretch, source), ...lines], result }
    }
  }

  /** A collector inside another step. */
  private downstream(
    { name: parent, args }: Leaf,
    node: Argument | undefined,
    label?: string,
  ): () => FoldCode {
    const { draft } = this
    if (!node) return () => arrayFold(draft)
    const step = stepAt(draft.module, node)
    const leaves = this.leavesOf([step])
    if (foldingStretch(leaves)) {
      this.open(step)
      return this.composition(leaves, true)
    }
    if (carriesNoFold(leaves)) {
      this.open(step)
      const run = this.run(plan(leaves))
      return () => ({ ...andThen(draft, arrayFold(draft), run), combine: 'none' })
    }
    const left = leftOf(leaves)
    draft.unit.left.push(
      ...(left.length || leaves.length === 1 ? left : [{ step: 'flow', reason: UNKNOWN_START }]),
    )
    const collector = draft.operand(node, 'collector')
    if (node === args[0])
      draft.unit.prelude.push(draft.use('explainData', quote(parent), collector))
    return this.runTimeFold(
      label
        ? draft.use('foldOf', quote(parent), collector, quote(label))
        : draft.use('downstreamOf', quote(parent), collector),
    )
  }

  /** The fold of a collector that the run time makes. `code` takes it apart. */
  private runTimeFold(code: string): () => FoldCode {
    const fold = this.draft.prepare('fold', code)
    return () => {
      const state = this.draft.field('state', `${fold}.init(${this.draft.scope()})`, true)
      return {
        fields: [state],
        step: (at, value) => [`${fold}.step(${value}, ${at(state)})`],
        done: (at) => `${fold}.done && ${fold}.done(${at(state)})`,
        mayStartDone: true,
        finish: (at) => `${fold}.finish(${at(state)})`,
        snapshot: {
          write: (copy, at, snapshots) => [
            `${copy(state)} = ${snapshots}.of(${fold}, ${at(state)})`,
          ],
          conditions: [`${fold}.snapshot || ${fold}.combine`],
        },
      }
    }
  }
}

export const UNKNOWN_START =
  'the compiler cannot see what its first steps are, so it cannot tell whether the flow takes one element at a time'
