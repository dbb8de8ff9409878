import { fail } from './fail.js'

export function checkFunction(name: string, label: string, value: unknown): void {
  if (typeof value !== 'function') fail(name, `${label} must be a function`, value)
}

export function checkOptionalFunction(name: string, label: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, label, value)
}

export function checkFunctions(name: string, label: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkFunction(name, `${label} ${index + 1}`, value))
}
