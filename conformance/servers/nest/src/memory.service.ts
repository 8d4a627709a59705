import { NotFoundException } from '@nestjs/common'

/** The five methods that `nest g resource` leaves to be filled in, over a map. */
export class MemoryService<Dto extends object> {
  private readonly records = new Map<number, Dto & { id: number }>()
  private lastId = 0

  create(dto: Dto) {
    const record = { id: ++this.lastId, ...dto }
    this.records.set(record.id, record)
    return record
  }

  findAll() {
    return [...this.records.values()]
  }

  findOne(id: number) {
    const record = this.records.get(id)
    if (!record) throw new NotFoundException(`Record #${id} not found`)
    return record
  }

  update(id: number, dto: Partial<Dto>) {
    return Object.assign(this.findOne(id), dto)
  }

  remove(id: number) {
    this.records.delete(this.findOne(id).id)
  }
}
