# Turns the text of --help into a man page. Takes the variables name, summary, version and names.
#
# The first line and the indented ones below it are the synopsis. Then a few words and a colon are a
# heading, and an indented line is a term, two spaces and its meaning.

function escaped(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  return "\\&" text
}

BEGIN {
  printf ".TH %s 1 \"\" \"%s\" \"User Commands\"\n", toupper(name), version
  printf ".nh\n.ad l\n.SH NAME\n%s \\- %s\n.SH SYNOPSIS\n", name, summary
  in_synopsis = 1
}

in_synopsis && NR > 1 && !/^ / {
  in_synopsis = 0
  print ".SH DESCRIPTION"
  if ($0 == "") {
    next
  }
}

in_synopsis {
  sub(/^(Usage:)? */, "")
  print escaped($0) "\n.br"
  next
}

/^$/ {
  print ".PP"
  next
}

/^[A-Z][a-z ]*:$/ && NF <= 4 {
  print ".SH " toupper(substr($0, 1, length($0) - 1))
  next
}

/^ / {
  sub(/^ +/, "")
  if (match($0, /  +/)) {
    print ".TP\n\\fB" escaped(substr($0, 1, RSTART - 1)) "\\fR"
    print escaped(substr($0, RSTART + RLENGTH))
  } else {
    print ".br\n" escaped($0)
  }
  next
}

{ print escaped($0) }

END {
  print ".SH SEE ALSO"
  count = split(names, other, " ")
  for (i = 1; i <= count; i++) {
    if (other[i] != name) {
      print ".BR " other[i] " (1),"
    }
  }
  print "and the manual in\n.IR share/doc/psssp/docs ."
}
