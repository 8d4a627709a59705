// Widgets that have a component and say nothing about their values.
import { defineWidget, DialogForm, FieldBuilder } from 'fieldwright/model'
import { h } from 'vue'

class Bare {
  constructor(
    readonly width: number,
    readonly unit: string,
  ) {}
}

class Worded extends Bare {
  override toString() {
    return `${this.width} ${this.unit}`
  }
}

class Sealed {
  readonly #parts: object

  constructor(width: number, unit: string) {
    this.#parts = { width, unit }
  }

  toJSON() {
    return this.#parts
  }
}

function variant(name: string, size: (width: number) => object, text: (width: number) => string) {
  const SizeButton = (_, { emit }) =>
    h('button', { type: 'button', onClick: () => emit('update:modelValue', size(99)) }, 'Widen')
  const implementation = Object.assign(SizeButton, { props: ['modelValue'], emits: ['update:modelValue'] })
  const SizeField = defineWidget<object>({ implementation })

  class Frame {
    @SizeField size = size(5)
  }

  class Poster {
    id?: number
    @SizeField size: object | null = size(30)
    @FieldBuilder.CustomField({ type: () => Frame }) @DialogForm({}) frame = new Frame()
    @FieldBuilder.List({ itemField: { implementation } }) margins = [size(1)]
  }

  const poster = (id: number, width: number) => Object.assign(new Poster(), { id, size: size(width) })
  return { name, size, text, SizeField, Poster, poster }
}

const parts = (width: number) => `${width}, cm`

export const KINDLESS_VARIANTS = [
  variant('a plain object', (width) => ({ width, unit: 'cm' }), parts),
  variant('an instance with no methods', (width) => new Bare(width, 'cm'), parts),
  variant('an instance with only toJSON', (width) => new Sealed(width, 'cm'), parts),
  variant(
    'an instance with toString',
    (width) => new Worded(width, 'cm'),
    (width) => `${width} cm`,
  ),
]
