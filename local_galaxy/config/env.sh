# Galaxy and Pulsar read this where they would activate a conda environment.
export PATH="$jobs_bin:$$PATH"
# Every job has a new home, and would build these caches again.
export MPLCONFIGDIR="$caches/matplotlib" NUMBA_CACHE_DIR="$caches/numba"
export PYTHONPYCACHEPREFIX="$caches/python"
