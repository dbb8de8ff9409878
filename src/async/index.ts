// Async
export { through } from './through.js'
export { collect } from './collect.js'
export { mapAsync, filterAsync, flatMapAsync } from './concurrent.js'
export { forEachAsync } from './forEachAsync.js'
export { mergeAsync } from './mergeAsync.js'

// Types
export type {
  AsyncInput,
  AsyncOperator,
  AsyncSource,
  AsyncStep,
  ConcurrencyOptions,
  OtherInput,
  StepInput,
  WebStream,
} from './types.js'
