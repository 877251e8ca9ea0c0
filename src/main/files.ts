import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, lstat, open, readdir, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it locked',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for the disk',
  EROFS: 'the disk is read-only',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

/** Why a file operation failed, as a clause. */
export function reasonText(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export class TooLargeError extends Error {}

function requireOrdinary(stats: Stats): void {
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? REASONS.EISDIR : 'it is not an ordinary file');
}

/** Reads a whole file, after checking that it is an ordinary one of at most `limit` bytes. */
export async function readLimited(path: string, limit: number): Promise<Buffer> {
  // Without O_NONBLOCK, opening a named pipe would wait for ever.
  const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = await file.stat();
    requireOrdinary(stats);
    if (stats.size > limit) throw new TooLargeError(`it is larger than ${limit} bytes`);
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** For `catch`: a file that is not there gives null, and any other error stands. */
export function nullIfMissing(error: unknown): null {
  if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
  throw error;
}

export interface WriteOptions {
  /** The file whose permissions and owner the new one takes. */
  like?: Stats | null;
  /** Called when all is on the disk. By throwing, it leaves the old file in place. */
  lastCheck?(): Promise<void>;
}

/** Makes a rename outlast a power cut. Windows and some network disks cannot, which is no reason to fail. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => null);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** Leaves either the old file or the whole new one, whenever the program or the disk gives out. */
export async function writeAtomically(
  path: string,
  parts: Uint8Array[],
  { like, lastCheck }: WriteOptions = {},
): Promise<void> {
  const temporary = `${path}.${randomBytes(6).toString('hex')}.tmp`;
  const file = await open(temporary, 'wx', like ? like.mode & 0o777 : undefined);
  try {
    try {
      if (like) {
        // Only root may give a file away, but a member of its group may keep that. Some disks have neither, nor modes.
        await file
          .chown(like.uid, like.gid)
          .catch(() => file.chown(-1, like.gid))
          .catch(() => {});
        await file.chmod(like.mode & 0o777).catch(() => {});
      }
      // Unlike write, writeFile goes on after a short write, so a full disk is an error.
      for (const part of parts) await file.writeFile(part);
      await file.sync();
    } finally {
      await file.close();
    }
    await lastCheck?.();
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** A temporary file this old belongs to no save in progress. */
const ABANDONED_MS = 60_000;

/** Removes what interrupted saves of `path` left beside it. */
async function removeAbandoned(path: string): Promise<void> {
  for (const name of await readdir(dirname(path))) {
    if (/^(.*)\.[0-9a-f]{12}\.tmp$/s.exec(name)?.[1] !== basename(path)) continue;
    const temporary = join(dirname(path), name);
    if (Date.now() - (await lstat(temporary)).mtimeMs > ABANDONED_MS) await rm(temporary);
  }
}

/** Writes a user's file atomically, through any symbolic link, and keeps its permissions. */
export async function replaceFile(path: string, bytes: Uint8Array, lastCheck?: () => Promise<void>): Promise<void> {
  const target = await followLinks(path);
  const like = await stat(target).catch(nullIfMissing);
  if (like) {
    requireOrdinary(like);
    // A rename asks only the folder's permission, and would replace a protected file.
    if ((like.mode & 0o222) === 0) throw new Error('it is marked read-only');
    await access(target, constants.W_OK);
  }
  await writeAtomically(target, [bytes], { like, lastCheck });
  await syncFolder(dirname(target));
  await removeAbandoned(target).catch(() => {});
}

const MAX_LINKS = 40;

/** Like `realpath`, but the end of the path, or of a link in it, need not exist yet. */
async function followLinks(path: string, followed = 0): Promise<string> {
  const real = await realpath(path).catch(nullIfMissing);
  if (real !== null || dirname(path) === path) return real ?? path;
  if (followed > MAX_LINKS) throw new Error(REASONS.ELOOP);
  const folder = await followLinks(dirname(path), followed);
  const here = join(folder, basename(path));
  const link = await readlink(here).catch(() => null);
  return link === null ? here : followLinks(resolve(folder, link), followed + 1);
}

/** By their names alone. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The real path of `name` in `folder`. Throws if it lies outside, by way of a link or not. */
export async function confine(folder: string, name: string): Promise<string> {
  const root = await realpath(folder);
  const inside = (path: string): string => {
    if (!isWithin(root, path)) throw new Error('it is outside the working folder');
    return path;
  };
  // Checked before following links too, so that a network path is never even touched.
  return inside(await followLinks(inside(resolve(root, name))));
}
