#!/bin/bash
# sbatch cluster.sbatch PROBLEM: solves a system over Q and checks the result, on eight nodes.
# If the time runs out during the lift, submit it again: it resumes.
#SBATCH --job-name=gbcert
#SBATCH --nodes=8
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=32
#SBATCH --time=12:00:00
set -euo pipefail
problem=$1
threads=$SLURM_CPUS_PER_TASK

# An output exists only once it is whole, and the basis is the last to appear.
if [ ! -e "$problem.basis" ]; then
  srun --cpus-per-task="$threads" gbcert-mpi solve "$problem" --threads "$threads" \
    --checkpoint "$problem.kept" -o "$problem.basis" -c "$problem.json"
fi

# Each rank keeps the certificate's lines in TMPDIR, which should be a disk of its node.
srun --cpus-per-task="$threads" gbcheck-mpi "$problem.json" --threads "$threads" \
  --input "$problem" --basis "$problem.basis"
rm -rf -- "$problem.kept"
