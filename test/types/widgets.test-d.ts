import { expectTypeOf, test } from 'vitest'
import { defineWidget, FieldBuilder } from 'fieldwright/model'

interface User {
  id: number
  name: string
}
enum Level {
  Low,
  High,
}
declare const users: User[]
declare function find(query: string): Promise<{ items: User[]; hasMore: boolean }>

test('a widget fits the type of its property', () => {
  class Model {
    @FieldBuilder.BigDecimalField price = '1.50'
    @FieldBuilder.TimePicker time: string | null = null
    @FieldBuilder.DateTimePicker at: Date | null = null
    @FieldBuilder.DateTimePicker({ as: 'string' }) iso = ''
    @FieldBuilder.Slider({ max: 5 }) stars = 0
    @FieldBuilder.Input({ inputType: 'tel' }) phone = ''
    @FieldBuilder.FileField file: File | null = null
    @FieldBuilder.FileField({ multiple: true }) files: File[] = []
    // @ts-expect-error a float is not exact
    @FieldBuilder.BigDecimalField a = 1.5
    // @ts-expect-error a time is a string
    @FieldBuilder.TimePicker b = new Date()
    // @ts-expect-error a string needs `as`
    @FieldBuilder.DateTimePicker c = ''
    // @ts-expect-error not a number
    @FieldBuilder.Slider d = ''
    // @ts-expect-error not a string
    @FieldBuilder.Input e = 0
    // @ts-expect-error an array needs `multiple`
    @FieldBuilder.FileField f: File[] = []
    // @ts-expect-error one file
    @FieldBuilder.FileField({ multiple: true }) g: File | null = null
  }
})

test('an upload goes on a string, or on an array of them', () => {
  const upload = async (file: File) => file.name
  const Picture = defineWidget<string>({ base: FieldBuilder.FileField, upload, accept: 'image/*' })
  class Model {
    @FieldBuilder.FileField({ upload }) maybe: string | null = null
    @FieldBuilder.FileField({ upload, multiple: true }) many: string[] = []
    @FieldBuilder.FileField<URL>({ upload }) converted: URL | null = null
    @Picture picture = ''
    @FieldBuilder.FileField({
      upload(file, { signal, onProgress }) {
        onProgress(0.5)
        new XMLHttpRequest().upload.onprogress = onProgress
        return signal.aborted ? '' : file.name
      },
    })
    inline = ''
    // @ts-expect-error an upload gives no File
    @FieldBuilder.FileField({ upload }) a: File | null = null
    // @ts-expect-error nor several
    @FieldBuilder.FileField({ upload, multiple: true }) b: File[] = []
    // @ts-expect-error a string needs `upload`
    @FieldBuilder.FileField c = ''
    // @ts-expect-error also with other options
    @FieldBuilder.FileField({ accept: '.pdf' }) d: string | null = null
    // @ts-expect-error and so do several
    @FieldBuilder.FileField({ multiple: true }) e: string[] = []
    // @ts-expect-error an array needs `multiple`
    @FieldBuilder.FileField({ upload }) f: string[] = []
    // @ts-expect-error one value
    @FieldBuilder.FileField({ upload, multiple: true }) g = ''
    // @ts-expect-error it must give a string
    @FieldBuilder.FileField({ upload: async () => 7 }) h = ''
  }
})

test('several choices go in an array or a Set of their type', () => {
  class Model {
    @FieldBuilder.CheckboxGroup({ items: ['a'] }) list: string[] = []
    @FieldBuilder.TwinColSelect({ items: Level }) set = new Set<Level>()
    @FieldBuilder.MultiSelectListBox({ items: [1], as: 'set' }) maybe: Set<number> | null = null
    @FieldBuilder.MultiSelectComboBox({ items: users, itemKey: (user) => user.id }) people?: User[]
    // @ts-expect-error holds one
    @FieldBuilder.CheckboxGroup({ items: ['a'] }) a = ''
    // @ts-expect-error other items
    @FieldBuilder.CheckboxGroup({ items: [1] }) b: string[] = []
    // @ts-expect-error a Set that may be null needs `as`
    @FieldBuilder.CheckboxGroup({ items: [1] }) c: Set<number> | null = null
    // @ts-expect-error an array is no Set
    @FieldBuilder.CheckboxGroup({ items: [1], as: 'set' }) d: number[] = []
    // @ts-expect-error holds several
    @FieldBuilder.ComboBox({ items: ['a'] }) e: string[] = []
  }
})

test('sources know the model and the item', () => {
  class Model {
    country = ''
    @FieldBuilder.Select({
      items: (draft) => [expectTypeOf(draft).toEqualTypeOf<Model>() ? draft.country : ''],
    })
    region = ''
    @FieldBuilder.ComboBox({ search: ({ draft }) => find(draft.country), itemKey: (user) => user.id })
    owner?: User
    @FieldBuilder.RadioButtonGroup({ items: users, itemValue: (user) => user.id }) ownerId = 0
    @FieldBuilder.MultiSelectComboBox({
      search: ({ query }) => find(query),
      itemValue: (user) => user.id,
      lookup: async (ids) => users.filter(({ id }) => ids.includes(id)),
    })
    memberIds: number[] = []
    // @ts-expect-error misspelt
    @FieldBuilder.Select({ items: (draft) => [draft.contry] }) a = ''
    // @ts-expect-error the id is a number
    @FieldBuilder.ComboBox({ items: users, itemValue: (user) => user.id }) b = ''
    // @ts-expect-error an id needs `itemValue`
    @FieldBuilder.ComboBox({ search: ({ query }) => find(query) }) c = 0
    // @ts-expect-error has no box to search in
    @FieldBuilder.Select({ search: () => ['a'] }) d = ''
  }
})
