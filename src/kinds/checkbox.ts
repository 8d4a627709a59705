import { kinds } from '../fields/kind.js'

kinds.set('CheckBox', {
  toggles: true,
  blank: () => false,
  sortKey: Number,
  converter: ({ form }) => ({
    format: (value) => form.text(value ? 'yes' : 'no'),
    parse(text) {
      const word = text.trim().toLowerCase()
      if (word === form.text('yes').toLowerCase() || /^(true|yes|y|1|on|x)$/.test(word))
        return { value: true }
      if (word === form.text('no').toLowerCase() || /^(false|no|n|0|off)$/.test(word)) return { value: false }
      return { problem: { key: 'isBoolean' } }
    },
  }),
})
