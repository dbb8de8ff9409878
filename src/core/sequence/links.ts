import type { Stage } from './fused.js'
import type { Start } from './staged.js'

/** What an operator's result tells about the operator: it has a `$stage` or a `$start`. */
export interface Link {
  $source?: Link
  $stage?: Stage<unknown, unknown>
  $start?: Start<unknown, unknown>
  /** Set by `memoize`, whose readers share one run of everything before it. */
  $shared?: boolean
}

/**
 * Takes a composition of operators apart, last link first, by applying it to `probe`, which stands
 * in for the source. Gives `undefined` if some step is not one of our operators.
 */
export function linksOf(
  operators: readonly ((source: never) => unknown)[],
  probe: Iterable<never>,
): Link[] | undefined {
  const links: Link[] = []
  const result = operators.reduce<unknown>((source, operator) => operator(source as never), probe)
  for (let link = result as Link | undefined; link !== probe; link = link.$source) {
    if (!link?.$source) return undefined
    links.push(link)
  }
  return links
}
