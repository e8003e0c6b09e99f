import type { Database } from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { RECORD_KINDS, RECORD_SCHEMAS, type Change, type RecordKind } from '../../../shared/model/records.ts';
import { outranks, type Revision } from '../../../shared/model/revision.ts';

type Row = Omit<Revision, 'parents'> & { parents: string };

export type Tables = Record<RecordKind, Map<string, unknown>>;

const COLUMNS = 'id, kind, record_id AS recordId, parents, author, time, body';

function fromRow(row: Row): Revision {
  return { ...row, parents: JSON.parse(row.parents) as string[] };
}

/** Every record's current value, checked against its schema: a project may come from anyone. */
export function loadRecords(db: Database): Tables {
  const shown = new Map<string, Row>();
  for (const row of db.prepare<[], Row>(`SELECT ${COLUMNS} FROM revisions WHERE is_head`).iterate()) {
    const rival = shown.get(row.recordId);
    if (!rival || outranks(row, rival)) shown.set(row.recordId, row);
  }
  const tables = Object.fromEntries(RECORD_KINDS.map((kind) => [kind, new Map()])) as Tables;
  for (const { kind, recordId, body } of shown.values()) {
    if (body !== null) tables[kind].set(recordId, RECORD_SCHEMAS[kind].parse(JSON.parse(body)));
  }
  return tables;
}

/** Writes each change as a revision that replaces its record's heads. */
export function appendRevisions(db: Database, changes: readonly Change[], author: string): void {
  const retire = db
    .prepare<[string], string>('UPDATE revisions SET is_head = 0 WHERE record_id = ? AND is_head RETURNING id')
    .pluck();
  const insert = db.prepare('INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?, 1)');
  const time = new Date().toISOString();
  for (const { kind, id, value } of changes) {
    insert.run(randomUUID(), kind, id, JSON.stringify(retire.all(id)), author, time, value && JSON.stringify(value));
  }
}

/** Oldest first. */
export function revisionsOf(db: Database, recordId: string): Revision[] {
  return db
    .prepare<[string], Row>(`SELECT ${COLUMNS} FROM revisions WHERE record_id = ? ORDER BY time, rowid`)
    .all(recordId)
    .map(fromRow);
}
