import { chunk, pipe, take, toArray } from 'pipefold'

export default (orders) => pipe(orders, take(30), chunk(4), toArray())
