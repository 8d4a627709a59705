import { defineComponent, h } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { listTexts } from '../../src/messages/en/list.js'
import { memoryOf } from '../../src/table/memory.js'
import type { Parts } from '../form/parts.js'
import { ListTable } from '../table/list-table.js'
import { controlProps } from '../widgets/on-demand.js'

/** A list of more rows than this gets a box to search in. */
const SHORT = 20

/** `List({ layout: 'table' })`. The form around it saves, discards and undoes. */
export default defineComponent({
  name: 'FwTableLayout',
  props: controlProps,
  setup(props) {
    addEnglishTexts(listTexts)
    const list = props.field as unknown as ListField
    const parts = props.attrs.parts as Parts
    return () =>
      h(ListTable, {
        class: 'fw-table--arranged',
        list,
        parts,
        searchable: stateOf(list).inner.length > SHORT || !!memoryOf(list).query,
      })
  },
})
