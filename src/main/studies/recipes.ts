// Scripts that hand the shards of a study to a scheduler. Whatever a user wrote reaches them only through `quoted`.

export interface Recipe {
  /** The words that run `phreatic study` on the project, with absolute paths. */
  command: string[];
  shards: number;
  /** Of each shard. */
  workers: number;
}

/** Within single quotes a POSIX shell reads nothing but the next single quote. */
const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

const shellLine = (words: string[]): string => words.map(quoted).join(' ');

/** The first task queues the merge, which waits for the whole array however its tasks end. */
export const slurmScript = ({ command, shards, workers }: Recipe): string => `#!/bin/sh
#SBATCH --job-name=phreatic-study
#SBATCH --array=1-${shards}
#SBATCH --cpus-per-task=${workers}
#SBATCH --output=phreatic-%A_%a.log
# Submit this with sbatch, adding your site's options. Every node must see the program and the project at these paths.
# The result is printed to phreatic-JOB-merge.log. Submit it again to go on after a time limit or a failure.

study() {
  ${shellLine(command)} "$@"
}

if [ "$1" = merge ]; then
  study --merge
  exit
fi

if [ "$SLURM_ARRAY_TASK_ID" = "$SLURM_ARRAY_TASK_MIN" ]; then
  sbatch --array=1 --cpus-per-task=1 --dependency="afterany:$SLURM_ARRAY_JOB_ID" \\
    --partition="$SLURM_JOB_PARTITION" \${SLURM_JOB_ACCOUNT:+"--account=$SLURM_JOB_ACCOUNT"} \\
    --output="phreatic-$SLURM_ARRAY_JOB_ID-merge.log" "$0" merge
fi
study --workers "\${SLURM_CPUS_PER_TASK:-${workers}}" --shard "$SLURM_ARRAY_TASK_ID/${shards}"
`;

/** Parallel would replace {} and run {= =} even within quotes, so the command reaches it only in a variable. */
export const parallelScript = ({ command, shards, workers }: Recipe): string => `#!/bin/sh
# Run this with sh. Its arguments go to GNU Parallel: --jobs 4, say, or --sshlogin host1,host2 for machines that see
# the program and the project at these paths. Run it again to go on after an interruption.

PHREATIC_STUDY=${quoted(shellLine(command))}
export PHREATIC_STUDY

seq ${shards} | parallel --env PHREATIC_STUDY "$@" 'sh -c "$PHREATIC_STUDY --workers ${workers} --shard "{}/${shards}' >&2
sh -c "$PHREATIC_STUDY --merge"
`;
