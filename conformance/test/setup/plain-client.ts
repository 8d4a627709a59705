// Reads and writes with nothing but fetch, so that the library is never the witness of its own work.

async function send(method: string, url: string, body?: object) {
  // On a connection that is kept alive, Django's development server takes 40 ms longer to answer.
  const headers = {
    accept: 'application/json',
    connection: 'close',
    ...(body && { 'content-type': 'application/json' }),
  }
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) })
  const text = await response.text()
  if (!response.ok) throw new Error(`${method} ${url} answered ${response.status}: ${text}`)
  return text && JSON.parse(text)
}

// Django spells a timestamp without its milliseconds when they are zero.
const normalise = (record) =>
  record.placed_at ? { ...record, placed_at: new Date(record.placed_at).toISOString() } : record

async function readAll(url: string) {
  let page = await send('GET', url)
  if (Array.isArray(page)) return page
  const records = [...(page.results ?? page.data)]
  while (records.length < (page.count ?? page.total)) {
    page = await send('GET', page.next ?? `${url}?$skip=${records.length}`)
    records.push(...(page.results ?? page.data))
  }
  return records
}

export function plainClient(url: string) {
  const urlOf = (id: number) => (url.endsWith('/') ? `${url}${id}/` : `${url}/${id}`)
  return {
    all: async () => (await readAll(url)).map(normalise),
    get: async (id: number) => normalise(await send('GET', urlOf(id))),
    remove: (id: number) => send('DELETE', urlOf(id)),
    /** One at a time, so that the ids are in the order given. */
    async add(...records: object[]) {
      const stored = []
      for (const record of records) stored.push(normalise(await send('POST', url, record)))
      return stored
    },
  }
}
