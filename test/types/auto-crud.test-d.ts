import { AutoCrud, createMemorySource, type AutoCrudProps } from 'fieldwright'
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
