export const NUMBER = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 })
export const PERCENT = new Intl.NumberFormat('en-US', {
  style: 'percent',
  minimumFractionDigits: 1,
})
