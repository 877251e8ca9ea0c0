// Files KEY.WRITER.study in a results folder, with a line for each finished run: a checksum, a space, and JSON.
// Only the process that made a file ever adds to it, so shards on a shared disk need no locks, and a line that a kill
// has torn is always a last one.
import { createHash, randomBytes } from 'node:crypto';
import { appendFileSync, mkdirSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { LIMITS } from '../../model/limits';
import { KEPT, RUN_STATUSES } from '../../model/studies/records';
import type { RunRecord } from '../../model/studies/result';
import { nullIfMissing, readLimited, reasonText, TooLargeError } from '../files';

const JOURNAL = /^([0-9a-f]{32})\.[0-9a-f]{12}\.study$/;
const SUM_LENGTH = 12;
const LINE_BYTES = 100_000;
/** A file with this many bad lines is no journal. */
const MOST_DAMAGED = 100;
const NEWLINE = 10;
const KEPT_STALE_MS = 7 * 86_400_000;

const end = z.number().nullable();
const text = z.string().max(KEPT.characters);
const runRecord = z.object({
  values: z.array(z.number()),
  status: z.enum(RUN_STATUSES),
  message: text.optional(),
  readings: z.array(
    z.object({ value: end, range: z.tuple([end, end]).optional(), isUnloaded: z.literal(true).optional() }).nullable(),
  ),
  standings: z.array(z.enum(['sound', 'doubtful', 'collapsed'])),
  warnings: z.array(text).max(KEPT.warnings).optional(),
});

/** It covers the key too, so that a renamed file cannot lend its runs to another study. */
const checksum = (key: string, json: string): string =>
  createHash('sha256')
    .update(key + json)
    .digest('hex')
    .slice(0, SUM_LENGTH);

function parseLine(key: string, line: Buffer): RunRecord | undefined {
  if (line.length > LINE_BYTES) return undefined;
  const json = line.toString('utf8', SUM_LENGTH + 1).trimEnd();
  if (line.toString('latin1', 0, SUM_LENGTH) !== checksum(key, json)) return undefined;
  try {
    return runRecord.safeParse(JSON.parse(json)).data;
  } catch {
    return undefined;
  }
}

/** Returns whether any whole line was bad. */
function parseJournal(key: string, bytes: Buffer, take: (record: RunRecord) => void): boolean {
  let damaged = 0;
  for (let start = 0, stop; damaged < MOST_DAMAGED && (stop = bytes.indexOf(NEWLINE, start)) >= 0; start = stop + 1) {
    const record = parseLine(key, bytes.subarray(start, stop));
    if (record) take(record);
    else damaged++;
  }
  return damaged > 0;
}

/** Passes on every sound record of a key, and returns a sentence for each file that had to be passed over. */
export async function readJournals(
  folder: string,
  key: string,
  take: (record: RunRecord) => void,
  permit?: (path: string) => Promise<void>,
): Promise<string[]> {
  const names = (await readdir(folder).catch(nullIfMissing)) ?? [];
  const warnings: string[] = [];
  let room = LIMITS.journalBytes;
  for (const name of names.filter((each) => JOURNAL.exec(each)?.[1] === key).sort()) {
    const path = join(folder, name);
    try {
      await permit?.(path);
      const bytes = await readLimited(path, room);
      room -= bytes.length;
      if (parseJournal(key, bytes, take)) warnings.push(`Some lines of ${path} are damaged, and were passed over.`);
    } catch (error) {
      const limit = `the journals of one study are limited to ${LIMITS.journalBytes / 2 ** 20} MB`;
      warnings.push(`${path} was passed over because ${error instanceof TooLargeError ? limit : reasonText(error)}.`);
    }
  }
  return warnings;
}

/** Returns the function that adds records to a new journal. The file is made with the first. */
export function openJournal(folder: string, key: string): (records: RunRecord[]) => void {
  const path = join(folder, `${key}.${randomBytes(6).toString('hex')}.study`);
  return (records) => {
    if (records.length === 0) return;
    mkdirSync(folder, { recursive: true });
    const lines = records.map((record) => JSON.stringify(record)).map((json) => `${checksum(key, json)} ${json}\n`);
    appendFileSync(path, lines.join(''));
  };
}

/** Runs are dear, and an edit may be undone, so the journals of other inputs go only after a week. */
export async function pruneJournals(folder: string, current: Set<string>): Promise<void> {
  for (const name of await readdir(folder)) {
    const key = JOURNAL.exec(name)?.[1];
    if (key === undefined || current.has(key)) continue;
    if (Date.now() - (await lstat(join(folder, name))).mtimeMs > KEPT_STALE_MS) await rm(join(folder, name));
  }
}
