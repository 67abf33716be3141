#!/bin/sh
# Times the neural kernels and training, in under two minutes. Build Phraselab first, and leave the
# machine idle. If PYTHON names a Python that has PyTorch, it trains the same network too.
set -eu
here=$(dirname "$0")
home=${PHRASELAB_HOME:-$here/../../../framework-runtime/target/phraselab}
threads=${THREADS:-1 2}

# shellcheck disable=SC2086
"${JAVA_HOME:+$JAVA_HOME/bin/}java" --add-modules=jdk.incubator.vector -XX:+UseParallelGC \
  -XX:+UseTransparentHugePages -cp "$home/lib/*:$home/plugins/*" "$here/Speed.java" $threads
if [ -n "${PYTHON:-}" ]; then
  # shellcheck disable=SC2086
  "$PYTHON" "$here/torch_speed.py" $threads
fi
