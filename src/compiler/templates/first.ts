import { when } from '../generate/code.js'
import type { Access, Call, CollectorTemplate, FoldCode, Lines } from '../generate/template.js'

/** The code for a search's result, from that for whether it has found an element and for that element. */
export type Result = (call: Call, found: string, match: string) => string

export const asMatch: Result = (_, __, match) => match
export const asOption: Result = (call, found, match) =>
  `${found} ? ${call.use('some', match)} : ${call.global('none')}`

/** Keeps the last element that it is given. With `stops`, that is the first. */
export function keeping(call: Call, stops: boolean, result: Result): FoldCode {
  const [found, match] = [
    call.field('found', 'false'),
    call.field('match', call.global('undefined')),
  ]
  const step = (at: Access, value: string): Lines => [
    `${at(found)} = true`,
    `${at(match)} = ${value}`,
  ]
  return {
    fields: [found, match],
    step,
    done: stops ? (at) => at(found) : undefined,
    combine: (into, from) =>
      when(stops ? `${from(found)} && !${into(found)}` : from(found), step(into, from(match))),
    finish: (at) => result(call, at(found), at(match)),
    isReadable: true,
  }
}

const endTemplate = (stops: boolean, result: Result): CollectorTemplate => ({
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => keeping(call, stops, result),
})

export const firstTemplate = endTemplate(true, asMatch)
export const lastTemplate = endTemplate(false, asMatch)
export const headTemplate = endTemplate(true, asOption)
export const lastOptionTemplate = endTemplate(false, asOption)

const mappedEndTemplate = (stops: boolean): CollectorTemplate => ({
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const f = call.picker(call.args[0], 'checkFunction', 'f')
    const nothing = call.global('undefined')
    return () => keeping(call, stops, (_, found, match) => `${found} ? ${f(match)} : ${nothing}`)
  },
})

export const firstOfTemplate = mappedEndTemplate(true)
export const lastOfTemplate = mappedEndTemplate(false)
