#!/bin/sh
# Puts the game in this user's menu of applications. Run it again after moving the game's folder.
here=$(CDPATH= cd -- "$(dirname -- "$0")" && pwd) || exit 1
menu=${XDG_DATA_HOME:-$HOME/.local/share}/applications
mkdir -p "$menu" || exit 1

# A desktop entry doubles each backslash of a value, on top of the quoting within Exec.
value=$(printf '%s' "$here" | sed 's/\\/\\\\/g')
quoted=$(printf '%s' "$here" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
  grep -v -e '^Exec=' -e '^Icon=' "$here/@NAME@.desktop"
  printf 'Exec=sh "%s/@NAME@.sh"\n' "$quoted"
  if [ -f "$here/icon.png" ]; then printf 'Icon=%s/icon.png\n' "$value"; fi
} >"$menu/@ID@.desktop" || exit 1
printf 'Added %s. Delete that file to take the game out of the menu.\n' "$menu/@ID@.desktop"
