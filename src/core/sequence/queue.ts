/** First in, first out, in amortised constant time, which `Array#shift` is not on large arrays. */
export class Queue<T> {
  private items: T[] = []
  private head = 0

  get size(): number {
    return this.items.length - this.head
  }

  push(value: T): void {
    this.items.push(value)
  }

  peek(): T {
    return this.items[this.head]
  }

  shift(): T {
    const value = this.peek()
    if (++this.head >= this.size) {
      this.items = this.toArray()
      this.head = 0
    }
    return value
  }

  toArray(): T[] {
    return this.items.slice(this.head)
  }
}
