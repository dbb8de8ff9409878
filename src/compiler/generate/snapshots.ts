// A compiled flow must give `running` a result so far whenever the run time's flow can. Otherwise
// `running` would start over for each element, which is quadratic and repeats the callbacks.
import type { FoldCode, Snapshot, SnapshotCode } from './template.js'

export function snapshotOf({ snapshot, isReadable, combine, fields }: FoldCode): Snapshot {
  if (snapshot) return snapshot
  if (isReadable) return { write: () => [], conditions: [] }
  if (typeof combine !== 'function') return combine ?? 'unknown'
  return {
    write: (copy, state) => [
      ...fields.map((field) => `${copy(field)} = ${field.initial}`),
      ...combine(copy, state),
    ],
    conditions: [],
  }
}

/** The snapshot of several folds that share one state. */
export function snapshotOfAll(folds: FoldCode[]): Snapshot {
  const parts = folds.map(snapshotOf)
  if (parts.includes('none')) return 'none'
  if (!parts.every((part): part is SnapshotCode => typeof part === 'object')) return 'unknown'
  return {
    write: (...names) => parts.flatMap((part) => part.write(...names)),
    conditions: parts.flatMap((part) => part.conditions),
  }
}
