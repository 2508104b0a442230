#!/bin/sh
# Starts the game, from wherever its folder lies.
self=$0
[ -L "$self" ] && self=$(readlink -f "$self")
case $self in */*) ;; *) self=./$self ;; esac
here=$(CDPATH= cd -- "${self%/*}/" && pwd) || exit 1
cd "$here/game" || exit 1
unset NODE_OPTIONS

# The system's own libraries suit its drivers best, so a packed one serves only where the dynamic
# linker finds none. Each may need others in turn.
if [ -d "$here/runtime/lib" ]; then
  search=$here/game/node_modules/@kmamal/sdl/dist
  given=$LD_LIBRARY_PATH
  before=
  while [ "$search" != "$before" ]; do
    before=$search
    export LD_LIBRARY_PATH="$search${given:+:$given}"
    linked=$(LD_TRACE_LOADED_OBJECTS=1 LD_PRELOAD=libSDL2-2.0.so.0 "$here/runtime/node" </dev/null)
    for folder in "$here"/runtime/lib/*; do
      case $search: in *":$folder:"*) continue ;; esac
      case $linked in *"${folder##*/} => not found"*) search=$search:$folder ;; esac
    done
  done
fi

