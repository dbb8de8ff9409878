import type { Step } from '../sequence/feed.js'
import { type Link, linksOf } from '../sequence/links.js'
import { release, type Scope } from '../sequence/scope.js'
import { startPushing } from '../sequence/staged.js'
import type { Tagged } from '../sequence/tagged.js'
import { foldOf } from './downstream.js'
import type { Fold } from './fold.js'

interface Chain {
  /** Where elements go in. It is gone once the chain has stopped. */
  entry: Step<unknown, undefined> | undefined
  finish: () => unknown
}

/**
 * The tag for a composition: `null` if all steps are our operators, a fold if they lead up to one
 * of our collectors, and otherwise `undefined`, so that a downstream is buffered.
 */
export function composedFold(steps: readonly Tagged[]): object | null | undefined {
  const at = steps.findIndex((step) => step.$fold !== null)
  if (at < 0) return null
  if (!steps[at].$fold) return undefined
  const fold = foldOf('flow', steps[at])
  const after = steps.slice(at + 1) as ((input: unknown) => unknown)[]
  const finish = (state: object): unknown =>
    after.reduce((result, step) => step(result), fold.finish(state))
  const last = { ...fold, finish }
  return at ? chainFold(linksOf(steps.slice(0, at), [])!, last) : last
}

function chainFold(
  links: Link[],
  last: Fold<unknown, object, unknown>,
): Fold<unknown, Chain, unknown> {
  return {
    init: (scope) => openChain(links, last, scope!),
    step(value, chain) {
      if (chain.entry!(value, undefined)) chain.entry = undefined
    },
    done: (chain) => !chain.entry,
    finish: (chain) => chain.finish(),
  }
}

function openChain(links: Link[], last: Fold<unknown, object, unknown>, outer: Scope): Chain {
  // A scope of its own closes a group's iterators with the group, not with the whole run.
  const scope: Scope = new Set()
  const handle = { return: () => release(scope) }
  outer.add(handle)

  const { init, step, done, finish } = last
  const state = init(scope)
  const ends: (() => unknown)[] = []
  let entry: Step<unknown> | undefined = done?.(state)
    ? undefined
    : (value) => step(value, state) || done?.(state)
  for (const { $stage, $start } of links) {
    if (!entry) break
    if ($stage) entry = $stage(entry)
    else {
      const run: ReturnType<typeof startPushing> = startPushing($start!, entry, undefined, scope)
      entry = run.step
      ends.push(run.end)
    }
  }
  return {
    entry,
    finish() {
      for (const end of ends.reverse()) end()
      const result = finish(state)
      outer.delete(handle)
      release(scope)
      return result
    },
  }
}
