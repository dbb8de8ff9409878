/**
 * Whether errors explain themselves. The production build sets this to `false`. Rollup then drops
 * the code behind the flag, and also any trailing argument that a function no longer reads, such as
 * the `rule` of `fail`.
 */
export const EXPLAINS: boolean = true
