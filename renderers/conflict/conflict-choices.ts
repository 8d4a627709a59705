import { defineComponent, h, type VNode } from 'vue'
import { ownerOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Conflict } from '../../src/fields/field-parts.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { conflictTexts } from '../../src/messages/en/conflict.js'
import { Button } from '../controls/button.js'
import { useUniqueId } from '../form/unique-id.js'
import { controlProps } from '../widgets/on-demand.js'
import type { ConflictsShown } from './conflicts-shown.js'

/** For each conflict, both values and a button to keep each. */
export default defineComponent({
  name: 'FwConflictChoices',
  props: controlProps,
  setup(props) {
    addEnglishTexts(conflictTexts)
    const id = useUniqueId()
    const shown = () => props.attrs as unknown as ConflictsShown

    function choice(conflict: Conflict, i: number): VNode {
      const { labelOf = (field) => field.label, onResolved } = shown()
      const host: AbstractField = props.field
      const context = formOf(host)
      const labels: string[] = []
      for (let at = conflict.field; at !== host; at = ownerOf(at)!) labels.unshift(labelOf(at))
      const place = labels.join(' › ')

      function side(which: 'mine' | 'theirs', action: string): VNode {
        const text = conflict[which]
        const valueId = `${id}-${i}-${which}`
        const onClick = () => (conflict.resolve(which), onResolved(conflict))
        const kind = ['fw-conflict__value', !text.trim() && 'fw-conflict__value--empty']
        return h('div', { class: 'fw-conflict__side' }, [
          h('span', { id: valueId, class: kind }, h('bdi', text.trim() ? text : context.text('notSet'))),
          h(Button, { 'aria-describedby': valueId, onClick }, () => context.text(action)),
        ])
      }

      const name = context.text('conflictChoice', { label: place || host.label || context.text('row') })
      return h('div', { class: 'fw-conflict', role: 'group', 'aria-label': name }, [
        place ? h('p', { class: 'fw-conflict__place' }, context.text('conflict', { label: place })) : null,
        side('mine', 'keepMine'),
        side('theirs', 'takeTheirs'),
      ])
    }

    return () => shown().conflicts.map(choice)
  },
})
