export interface Venue {
  id: number
  name: string
}

const KINDS = ['Harbour Hall', 'Garden Room', 'Old Library', 'Studio', 'Rooftop']
const VENUES: Venue[] = Array.from({ length: 400 }, (_, i) => ({
  id: i + 1,
  name: `${KINDS[i % 5]} ${Math.floor(i / 5) + 1}`,
}))

// Stands in for a server, delay and all.
const reply = <T>(body: T) => new Promise<T>((resolve) => setTimeout(resolve, 200, body))

export function findVenues(query: string, offset: number, limit: number) {
  const found = VENUES.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
  return reply({ items: found.slice(offset, offset + limit), hasMore: offset + limit < found.length })
}

export const getVenues = (ids: number[]) => reply(VENUES.filter(({ id }) => ids.includes(id)))
