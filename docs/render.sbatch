#!/usr/bin/env bash
# sbatch --array=1-N render.sbatch INPUT [OPTION...] -o 'frames/shot.####.png'
# Each task renders one shard. To finish an interrupted job, submit it again with the same array.
#SBATCH --job-name=reimagine
#SBATCH --cpus-per-task=2
#SBATCH --output=reimagine-%A-%a.log
set -euo pipefail
step=${SLURM_ARRAY_TASK_STEP:-1}
if ((SLURM_ARRAY_TASK_MAX - SLURM_ARRAY_TASK_MIN != (SLURM_ARRAY_TASK_COUNT - 1) * step)); then
  echo "render.sbatch: the array must be one even range, such as 1-12 or 1-7:2" >&2
  exit 2
fi
shard=$(((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN) / step + 1))/$SLURM_ARRAY_TASK_COUNT
exec reimagine render "$@" --shard "$shard" --threads "$SLURM_CPUS_PER_TASK" --skip-existing
