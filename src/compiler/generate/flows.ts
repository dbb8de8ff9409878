// The two forms of a step that is handed on as a value.
import type { Library } from '../analyse/imports.js'
import { block, joined, objectOf, when, withArrow } from './code.js'
import type { Draft } from './draft.js'
import { feeding, finished, unlessDoneAtOnce } from './folds.js'
import { copyOfState, stateOf } from './groups.js'
import { isStretch, type Leaf, plan, type Stretch } from './plan.js'
import { snapshotOf } from './snapshots.js'
import type { Field, FoldCode, Lines, SnapshotCode } from './template.js'
import type { Writer } from './writer.js'

/** The body of a function that gives the steps as a plain function. */
export function asFunction(writer: Writer, leaves: Leaf[], library: Library): Lines {
  const { draft } = writer
  const parts = plan(leaves)
  const input = draft.local('source')
  if (isStretch(parts[0])) return withArrow('return ', input, writer.run(parts)(input))
  // The first step gets all the arguments.
  const head = writer.operandOf(parts[0], 'step')
  const { lines, result } = writer.run(parts.slice(1))(input)
  const self = library === 'fp-ts' ? 'this' : draft.global('undefined')
  return block('return function ()', [
    `const ${input} = ${head}.apply(${self}, arguments)`,
    ...lines,
    `return ${result}`,
  ])
}

/** Gives `target`, a fold whose state has these fields, its `snapshot` function. */
function settingSnapshot(
  draft: Draft,
  target: string,
  snapshot: SnapshotCode,
  fields: Field[],
): Lines {
  const [state, snapshots] = ['state', 'snapshots'].map(draft.local)
  const written = copyOfState(draft, fields, snapshot, { state, snapshots })
  const lines = withArrow(`${target}.snapshot = `, `${state}, ${snapshots}`, written)
  return snapshot.conditions.length ? when(joined('&&', snapshot.conditions), lines) : lines
}

/** The body of a function that gives the steps as a collector, or `undefined` if its `combine` or `snapshot` cannot be written. */
export function asCollector(writer: Writer, leaves: Leaf[], first: Stretch): Lines | undefined {
  const { draft } = writer
  const fold = writer.composition(leaves)()
  const snapshot = snapshotOf(fold)
  if (!fold.combine || snapshot === 'unknown') return undefined
  const { scope } = draft.unit
  const [init, step, done, finish, collect, source, value, state, other] =
    'init step done finish collect source value state other'.split(' ').map(draft.local)
  const kept = scope ? [{ name: scope, initial: scope }] : []
  const { fresh, named } = stateOf([...fold.fields, ...kept])
  const at = named(state)
  const inScope = kept.map((field) => `const ${field.name} = ${at(field)}`)
  const stepping = fold.step(at, value)
  const end = finished(fold, at)

  // Its own loop, and not a shared one, so that the engine can inline `step`.
  const outline: FoldCode = {
    ...fold,
    step: (_, element) => [`${step}(${element}, ${state})`],
    done: fold.done && (() => `${done}(${state})`),
  }
  const run = writer.scoped(scope, {
    lines: [
      `const ${state} = ${init}(${scope ?? ''})`,
      ...unlessDoneAtOnce(outline, at, feeding(draft, outline, at, source)),
    ],
    result: `${finish}(${state})`,
  })
  const members = Object.entries({
    init,
    step,
    done: fold.done && done,
    finish,
    isCompiled: fold.combine === 'none' ? undefined : 'true',
    regroups: fold.combine === 'none' ? undefined : fold.regroups,
  }).filter((member): member is [string, string] => !!member[1])
  return [
    ...withArrow(`const ${init} = `, scope ?? '', { lines: [], result: fresh }),
    ...block(`const ${step} = (${value}, ${state}) =>`, [...inScope, ...stepping]),
    ...(fold.done ? [`const ${done} = (${state}) => ${fold.done(at)}`] : []),
    ...withArrow(`const ${finish} = `, state, { ...end, lines: [...inScope, ...end.lines] }),
    ...withArrow(`const ${collect} = `, source, {
      ...run,
      lines: [writer.checkSource(first, source), ...run.lines],
    }),
    `${collect}.$fold = ${objectOf(members)}`,
    ...(fold.combine === 'none'
      ? []
      : block(
          `${collect}.$fold.combine = (${state}, ${other}) =>`,
          fold.combine(at, named(other)),
        )),
    // Without a snapshot of its own, `running` copies a state with `combine`.
    ...(snapshot !== 'none' && (fold.isReadable || fold.snapshot)
      ? settingSnapshot(draft, `${collect}.$fold`, snapshot, [...fold.fields, ...kept])
      : []),
    `return ${collect}`,
  ]
}
