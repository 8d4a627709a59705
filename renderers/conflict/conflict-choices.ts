import { defineComponent, h, type PropType, type VNode } from 'vue'
import { ownerOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { Conflict } from '../../src/fields/field-parts.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { conflictTexts } from '../../src/messages/en/conflict.js'
import { Button } from '../controls/button.js'
import { useUniqueId } from '../form/unique-id.js'

/** Conflicts of one field, or of those inside it. */
export interface ConflictsShown {
  readonly conflicts: readonly Conflict[]
  /** Names a field on the way down to a conflict. */
  readonly labelOf?: (field: AbstractField) => string
  /** The button that had focus is gone by then. */
  readonly onResolved: (conflict: Conflict) => void
}

/** For each conflict, both values and a button to keep each. */
export const ConflictChoices = defineComponent({
  name: 'FwConflictChoices',
  props: {
    host: { type: Object as PropType<AbstractField>, required: true },
    shown: { type: Object as PropType<ConflictsShown>, required: true },
  },
  setup(props) {
    addEnglishTexts(conflictTexts)
    const id = useUniqueId()

    function choice(conflict: Conflict, i: number): VNode {
      const { labelOf = (field) => field.label, onResolved } = props.shown
      const { host } = props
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

    return () => props.shown.conflicts.map(choice)
  },
})
