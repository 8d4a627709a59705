import {
  AutoCrud,
  createListBinder,
  createMemorySource,
  createRestSource,
  dialects,
  type AutoCrudProps,
  type Dialect,
} from 'fieldwright'
import { expectTypeOf, test } from 'vitest'

class Team {
  name = ''
}
class Ticket {
  subject = ''
  teamId = 0
}
const source = createMemorySource(Ticket)
const teams = createMemorySource(Team)

test('the class types the callbacks, the columns and the filters of a screen', () => {
  new AutoCrud({
    type: Ticket,
    source,
    relations: { teamId: { source: teams, label: (team: Team) => team.name } },
    permissions: (item) => void expectTypeOf(item).toEqualTypeOf<Ticket>(),
  })
  expectTypeOf<AutoCrudProps<Ticket>['filters']>().toEqualTypeOf<
    readonly ('subject' | 'teamId')[] | undefined
  >()
  // @ts-expect-error The source is another class's.
  new AutoCrud({ type: Ticket, source: teams })
})

test("a page's items can be edited as a list", async () => {
  const page = await source.list({ offset: 0, limit: 20 })
  expectTypeOf(createListBinder(Ticket, page.items).items).toEqualTypeOf<Ticket[]>()
})

test('a dialect is one of the names, or an object', () => {
  const dialect: Dialect = {
    ...dialects.django,
    mapPage: (body: { rows: unknown[] }) => ({ items: body.rows }),
  }
  createRestSource(Ticket, { url: '/tickets', dialect })
  // @ts-expect-error No such dialect.
  createRestSource(Ticket, { url: '/tickets', dialect: 'rails' })
})
