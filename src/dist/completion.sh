# Completes numsim's commands, options and names in bash and zsh. Load it with
#
#   source /path/to/completion.sh

# Sets $offers for a command and one of: an option, a position from 1, or "options".
# The word <file> stands for the names of files. It fails for an option that takes no value.
_numsim_offers() {
  case "$1 $2" in
    # The build writes the cases here.
    *) offers= && return 1 ;;
  esac
}

# Sets $offers for the word that is being typed, from the words before it.
_numsim_expected() {
  local command=$1 position=1 option='' word
  shift
  for word in "$@"; do
    if [ -n "$option" ]; then
      # Bash splits --vary step=1 into step, = and 1.
      case $word in = | :) ;; *) option= ;; esac
    elif [ "$word" = = ] || [ "$word" = : ]; then
      option=$word
    elif [ "${word#-}" = "$word" ]; then
      position=$((position + 1))
    elif _numsim_offers "$command" "$word"; then
      option=$word
    fi
  done
  case $option$current in
    --*=*) _numsim_offers "$command" "${current%%=*}" ;;
    -*) _numsim_offers "$command" "${option:-options}" ;;
    *) _numsim_offers "$command" "${option:-$position}" ;;
  esac
}

_numsim_bash() {
  local current=${COMP_WORDS[COMP_CWORD]} offers word before=''
  [ "$current" != = ] || current=
  if [ "$COMP_CWORD" -eq 1 ]; then
    _numsim_expected numsim
  else
    _numsim_expected "${COMP_WORDS[@]:1:COMP_CWORD-1}"
  fi
  # In a list such as --methods gradient,fista only the last name is completed.
  case $current in *,*) before=${current%,*}, ;; esac
  COMPREPLY=()
  for word in $offers; do
    if [ "$word" = '<file>' ]; then
      compopt -o filenames 2>/dev/null
      while IFS= read -r word; do
        COMPREPLY+=("$word")
      done < <(compgen -f -- "$current")
    elif [[ $before$word == "$current"* ]]; then
      COMPREPLY+=("$before$word")
    fi
  done
}

_numsim_zsh() {
  local current=$PREFIX offers
  if [ "$CURRENT" -eq 2 ]; then
    _numsim_expected numsim
  else
    _numsim_expected "${(@)words[2,CURRENT-1]}"
  fi
  compset -P '--*='
  case $offers in '<file>'*) _files ;; esac
  compset -P '*,'
  compadd -- ${=offers#'<file>'}
}

if [ -n "${ZSH_VERSION-}" ]; then
  whence compdef >/dev/null || { autoload -Uz compinit && compinit; }
  compdef _numsim_zsh numsim
else
  complete -F _numsim_bash numsim
fi
