import { type Picker, pickerOf } from '../../../core/arguments/picker.js'
import { checkSyncFunction } from '../../../core/checks/functions.js'
import { type Fold, mappingInto } from '../../../core/fold/fold.js'
import { folding } from '../../../core/fold/folding.js'
import type { Collector } from '../../../core/types.js'

/** The collector that runs `fold` over the keys of its elements, or without `key` over the elements. */
export function overKeys<T, S, R>(
  name: string,
  key: Picker<T> | undefined,
  fold: Fold<unknown, S, R>,
): Collector<T, R> {
  if (key === undefined) return folding(name, fold)
  return folding(name, mappingInto(pickerOf(name, 'key', key, checkSyncFunction), fold))
}
