export interface Row {
  a: string
  b: number
  n: number | null
  at: Date
}
export interface Owner {
  id: string
}

export declare const rows: Row[]
export declare const owners: Set<Owner>
export declare const numbers: readonly number[]
export declare const mixed: (string | number)[]
export declare const maybes: (number | null | undefined)[]
export declare const pairs: Map<string, number>

/** Named callbacks that take a wider type than Row. They must not widen the result. */
export declare const wideTest: (value: { b: number }) => boolean
export declare const wideKey: (value: { b: number }) => number
export declare const wideOrder: (a: { b: number }, b: { b: number }) => number
export declare const isString: (value: unknown) => value is string
