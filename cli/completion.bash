# Bash completion for psssp, psssp-ref, psssp-check and psssp-diff. It reads the program's --help.

# The first words of the indented lines under a heading of the help.
_psssp_listed() {
  awk -v heading="$1:" '$0 == heading, $0 == "" { if (/^ /) print $1 }' <<< "$2"
}

# The value that a flag takes, as the help shows it: FILE, N, auto|paper.
_psssp_value() {
  awk -F '  +' -v flag="$1" '/^ +-/ {
    count = split($2, word, /,? /)
    if ((word[1] == flag || word[2] == flag) && word[count] !~ /^-/) print word[count]
  }' <<< "$2"
}

_psssp() {
  local current=$2 previous=$3 command=() help value words
  help=$("$1" --help 2> /dev/null) || return
  words=$(_psssp_listed Commands "$help")
  if [[ -n $words ]] && ((COMP_CWORD > 1)); then
    command=("${COMP_WORDS[1]}")
    help=$("$1" "${command[@]}" --help 2> /dev/null) || return
    words=$(_psssp_listed Families "$help")
  fi
  value=$(_psssp_value "$previous" "$help")
  if [[ $value == *'|'* ]]; then
    words=${value//|/ }
  elif [[ $previous == --weights ]]; then
    words=$(_psssp_listed 'Kinds of weights' "$help")
  elif [[ $previous == --demand-kind ]]; then
    words=$(_psssp_listed 'Kinds of demands' "$help")
  elif [[ -n $value ]]; then
    words=
  elif [[ $current == -* ]]; then
    words="--help --version $(awk -F '  +' '/^ +-/ { print $2 }' <<< "$help" | grep -oE -- '(^| )-[-a-z]+')"
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _psssp psssp psssp-ref psssp-check psssp-diff
