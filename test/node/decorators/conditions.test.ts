import { IsNotEmpty, IsOptional, MinLength } from 'class-validator'
import { createBinder, EnabledBy, FieldBuilder, VisibleWhen } from 'fieldwright'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { watchSyncEffect } from 'vue'

const { CheckBox, CustomField, IntegerField, NumberField, TextField } = FieldBuilder

function open(Type, values = {}, options = undefined) {
  const item = Object.assign(new Type(), values)
  const binder = createBinder(Type, item, options)
  return { item, binder, ...Object.fromEntries(binder.getFields().map((field) => [field.name, field])) }
}

function watchAll(read) {
  onTestFinished(watchSyncEffect(read))
}

describe('@VisibleWhen', () => {
  class Wrap {
    @TextField @IsNotEmpty() colour = 'red'
  }
  class Parcel {
    @CheckBox gift = true
    @TextField @VisibleWhen((it) => it.gift) @MinLength(3) card = 'Hello'
    @TextField @VisibleWhen((it) => it.gift, { clearOnHide: true }) @IsOptional() from = 'Us'
    @CustomField @VisibleWhen((it) => it.gift) wrap = new Wrap()
    @TextField note = ''
  }

  test('a field that is hidden and shown again has its text', () => {
    const { gift, card, from } = open(Parcel)
    card.setText('Cheers')
    from.setText('Me')
    gift.value = false
    expect([card.visible, from.visible]).toEqual([false, false])
    gift.value = true
    expect([card.visible, card.text, from.text]).toEqual([true, 'Cheers', 'Me'])
  })

  test('a commit keeps the loaded value of a hidden field, and empties one that opted in', async () => {
    const { item, binder, gift, card, from } = open(Parcel)
    card.setText('Cheers')
    from.setText('Me')
    gift.value = false
    expect(binder.changes).toEqual({ gift: false, from: null })
    expect(binder.snapshot()).toMatchObject({ card: 'Hello', from: null })
    expect(item.from).toBe('Us')
    await binder.commit()
    expect(item).toMatchObject({ gift: false, card: 'Hello', from: null })
    expect(binder.modified).toBe(false)
  })

  test('a field that was hidden when loaded is not emptied', async () => {
    const { item, binder, note } = open(Parcel, { gift: false })
    note.setText('x')
    await binder.commit()
    expect([item.from, item.note]).toEqual(['Us', 'x'])
  })

  test('errors in and below a hidden field block no commit', async () => {
    const { item, binder, gift, card } = open(Parcel)
    card.setText('x')
    binder.getField('wrap.colour').setText('')
    expect(binder.valid).toBe(false)
    gift.value = false
    expect([binder.valid, binder.getField('wrap.colour').visible]).toEqual([true, false])
    await binder.commit()
    expect([item.card, item.wrap.colour]).toEqual(['Hello', 'red'])
  })

  test('undo and discard show the field again, with nothing emptied', () => {
    const { binder, gift, from } = open(Parcel)
    for (const back of [() => binder.undo(), () => binder.discard()]) {
      gift.value = false
      back()
      expect([from.visible, from.value, binder.changes]).toEqual([true, 'Us', {}])
    }
  })

  test('unbuffered, hiding a field that opted in empties it at once', () => {
    const { item, gift } = open(Parcel, {}, { buffered: false })
    gift.value = false
    expect(item).toMatchObject({ gift: false, card: 'Hello', from: null })
  })

  class Chain {
    @CheckBox a = true
    @CheckBox @VisibleWhen((it) => it.a, { clearOnHide: true }) b = true
    @TextField @VisibleWhen((it) => it.b, { clearOnHide: true }) c = 'kept'
    @TextField @EnabledBy('b') d = 'kept'
  }

  test('emptying on hide runs down a chain', async () => {
    const { item, binder, a, b, c } = open(Chain)
    a.value = false
    expect([b.visible, c.visible]).toEqual([false, false])
    await binder.commit()
    expect(item).toMatchObject({ a: false, b: false, c: '' })
  })

  test('unbuffered, a chain is emptied with the write that hides it, and not before', () => {
    class Backwards {
      @TextField @VisibleWhen((it) => it.b, { clearOnHide: true }) c = 'kept'
      @CheckBox @VisibleWhen((it) => it.a === 'show', { clearOnHide: true }) b = true
      @TextField @MinLength(3) a = 'show'
      @TextField note = ''
    }
    const { item, a, note } = open(Backwards, {}, { buffered: false })
    a.setText('s')
    note.setText('x')
    expect({ ...item }).toEqual({ a: 'show', b: true, c: 'kept', note: 'x' })
    a.setText('hide')
    expect({ ...item }).toEqual({ a: 'hide', b: false, c: '', note: 'x' })
  })

  test('hiding a nested object clears nothing that its own edits had enabled', () => {
    class Approval {
      @CheckBox given = false
      @TextField @EnabledBy('given') by = ''
      @TextField @EnabledBy((it) => it.given) reason = ''
    }
    class Request {
      @CheckBox large = true
      @CustomField @VisibleWhen((it) => it.large) approval = new Approval()
    }
    const { binder, large, approval } = open(Request)
    approval.getField('given').value = true
    approval.getField('by').setText('Board')
    approval.getField('reason').setText('Urgent')
    large.value = false
    large.value = true
    expect(binder.snapshot().approval).toMatchObject({ given: true, by: 'Board', reason: 'Urgent' })
  })

  test('a controller counts as a commit would leave it, by name as in a predicate', async () => {
    const { binder, a, b, d } = open(Chain, { b: false })
    b.value = true
    expect(d.enabled).toBe(true)
    a.value = false
    expect([binder.draft.b, d.enabled]).toEqual([false, false])
  })

  test('a predicate that throws hides nothing, and the console names it', () => {
    class Broken {
      @TextField @VisibleWhen((it) => it.missing.deep) name = ''
    }
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    expect(open(Broken).name.visible).toBe(true)
    expect(logged.mock.calls[0][0]).toContain('Broken.name')
  })
})

describe('@EnabledBy with a predicate', () => {
  class Loan {
    @IntegerField amount = 5000
    @TextField @EnabledBy((it) => it.amount > 1000) @IsNotEmpty() guarantor = 'Bank'
    @TextField @EnabledBy((it) => it.guarantor) branch = 'North'
    @TextField @EnabledBy((it) => it.amount > 1000, { resetOnDisable: false }) note = 'Call'
  }

  test('an edit disables and clears a chain, as one step to undo', () => {
    const { binder, amount, guarantor, branch, note } = open(Loan)
    const state = () => [guarantor, branch, note].map((field) => `${field.enabled} ${field.text}`)
    amount.value = 10
    expect(state()).toEqual(['false ', 'false ', 'false Call'])
    expect(binder.valid).toBe(true)
    binder.undo()
    expect(state()).toEqual(['true Bank', 'true North', 'true Call'])
  })

  test('loading an item that fails the predicate clears nothing', () => {
    const { binder, guarantor } = open(Loan, { amount: 10 })
    expect([guarantor.enabled, guarantor.text, binder.modified]).toEqual([false, 'Bank', false])
  })
})

describe('a getter with no setter', () => {
  class Line {
    @IntegerField quantity = 2
    @NumberField price = 10
    @NumberField get net() {
      return this.quantity * this.price
    }
    @NumberField get gross() {
      return this.net * 1.5
    }
    @TextField @VisibleWhen((it) => it.gross > 100) approver = ''
  }
  class Invoice {
    @CustomField line = new Line()
    @NumberField get due() {
      return this.line.gross + 1
    }
  }

  test('follows the draft through other getters, and is never written', async () => {
    const { item, binder, quantity, net, gross, approver } = open(Line)
    expect([gross.value, approver.visible]).toEqual([30, false])
    quantity.value = 10
    expect([net.text, gross.value, approver.visible, item.gross]).toEqual(['100', 150, true, 30])
    expect([gross.readOnly, gross.modified, binder.changes]).toEqual([true, false, { quantity: 10 }])
    expect(() => (gross.value = 1)).toThrow(/read-only/)
    await binder.commit()
    expect([item.gross, gross.value]).toEqual([150, 150])
  })

  test('follows a nested draft, a discard and a new item', () => {
    const { binder, due } = open(Invoice)
    const seen = []
    watchAll(() => seen.at(-1) === due.value || seen.push(due.value))
    binder.getField('line.price').value = 20
    expect(seen.at(-1)).toBe(61)
    binder.discard()
    expect(seen.at(-1)).toBe(31)
    binder.item = Object.assign(new Invoice(), { line: Object.assign(new Line(), { price: 0 }) })
    expect(seen.at(-1)).toBe(1)
  })
})

test('predicates and getters run again when what they read changes, and not for another field', () => {
  const runs = []
  const counted = (name, result) => (runs.push(name), result)
  class Counted {
    @IntegerField n = 1
    @TextField other = ''
    @TextField @VisibleWhen((it) => counted('visible', it.n > 0)) shown = ''
    @TextField @EnabledBy((it) => counted('enabled', it.n > 0)) usable = ''
    @IntegerField get double() {
      return counted('getter', this.n * 2)
    }
  }
  const { n, other, shown, usable, double } = open(Counted)
  watchAll(() => [shown.visible, shown.text])
  watchAll(() => [usable.enabled, usable.text])
  watchAll(() => [double.text, double.value, double.empty])
  runs.length = 0
  other.setText('x')
  expect(runs).toEqual([])
  n.setText('2')
  expect(runs.filter((name) => name !== 'getter').sort()).toEqual(['enabled', 'visible'])
  expect(runs).toContain('getter')
})

test('predicates and getters catch up with what a commit does to a property that has no field', async () => {
  class Priced {
    rate = 1
    @TextField @VisibleWhen((it) => it.rate > 1) shown = ''
    @TextField @EnabledBy((it) => it.rate > 1) usable = ''
    @IntegerField get double() {
      return this.rate * 2
    }
  }
  const { item, binder, shown, usable, double } = open(Priced)
  let text
  watchAll(() => (text = double.text))
  expect([shown.visible, usable.enabled, text]).toEqual([false, false, '2'])
  binder.addCommitHandler({ postCommit: () => void (item.rate = 2) })
  await binder.commit()
  expect([shown.visible, usable.enabled, text]).toEqual([true, true, '4'])
})

test('the fields of an object that a getter makes follow the draft', () => {
  class Totals {
    @IntegerField net = 0
  }
  class Cart {
    @IntegerField count = 1
    @CustomField({ type: () => Totals }) get totals() {
      return Object.assign(new Totals(), { net: this.count * 10 })
    }
  }
  const { binder, count } = open(Cart)
  const net = binder.getField('totals.net')
  let text
  watchAll(() => (text = net.text))
  count.value = 3
  expect([text, net.readOnly, binder.changes]).toEqual(['30', true, { count: 3 }])
  binder.discard()
  expect(text).toBe('10')
})
