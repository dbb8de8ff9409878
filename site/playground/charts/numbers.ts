export const compact = (value: number): string =>
  value.toLocaleString('en-US', { notation: Math.abs(value) < 1e4 ? 'standard' : 'compact' })
