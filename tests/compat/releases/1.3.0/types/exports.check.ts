export type { Orderable } from 'pipefold'
export type { TemporalValue } from 'pipefold'
