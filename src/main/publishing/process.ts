// The publishing process. A report takes seconds, and in the host's own thread it would freeze the window.
import { zipSync } from 'fflate';
import { InputError, inputError } from '../../model/problem';
import type { PublishOutcome, Solved } from '../../model/publishing';
import type { Frame } from '../../model/result';
import type { FromPublisher, ToPublisher } from './messages';
import { publicationOf } from './publication';
import { publish } from './publish';

/** All that goes to the window is in memory at once. */
const MOST_MEGABYTES = 500;

const send = (message: FromPublisher): void => void process.send?.(message);
const waiting = new Map<number, (answer: Extract<ToPublisher, { kind: 'frame' }>) => void>();
let tickets = 0;

function askFor(job: number, analysisId: string, index: number): Promise<Frame> {
  const ticket = tickets++;
  send({ kind: 'ask', job, ticket, analysisId, index });
  return new Promise((resolve, reject) =>
    waiting.set(ticket, ({ frame, error = '' }) => (frame ? resolve(frame) : reject(inputError(error)))),
  );
}

async function work({
  job,
  project,
  results,
  studies,
  request,
  name,
}: Extract<ToPublisher, { kind: 'job' }>): Promise<PublishOutcome> {
  const solved = results.map(([id, held]): [string, Solved] => [
    id,
    { ...held, frame: async (index) => (held.result.timeline ? askFor(job, id, index) : held.result.frames[index]) },
  ]);
  const files: [string, Uint8Array][] = [];
  let size = 0;
  try {
    const published = await publish(
      publicationOf(project, new Map(solved), studies),
      request,
      name,
      async (path, bytes) => {
        if ((size += bytes.length) > MOST_MEGABYTES * 1e6)
          throw inputError(
            `That is over ${MOST_MEGABYTES} MB; use "phreatic export", which writes one frame at a time.`,
          );
        files.push([path, bytes]);
      },
    );
    const file =
      files.length > 1
        ? { bytes: zipSync(Object.fromEntries(files), { level: 1 }), extension: 'zip' }
        : { bytes: files[0][1], extension: request.format };
    return { kind: 'published', ...file, ...published };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'invalid', problems: error.problems };
    if (process.env.PHREATIC_DEBUG) console.error(error);
    return {
      kind: 'failed',
      message: `It could not be made (${String(error)}). This is a fault in Phreatic: please report it with the project file.`,
    };
  }
}

process.on('message', (message: ToPublisher) => {
  if (message.kind === 'job')
    return void work(message).then((outcome) => send({ kind: 'done', job: message.job, outcome }));
  waiting.get(message.ticket)?.(message);
  waiting.delete(message.ticket);
});
process.on('disconnect', () => process.exit());
