#include "formats/table/words.h"

word_layout table_word_layout(const table *t) {
  word_layout layout = {.plain = t->delimiter == ' ' || t->delimiter == '\t',
                        .width = t->used_count,
                        .top = t->data.line};
  for (int role = 0; role < t->kind->roles; role++) {
    layout.word[role] = NO_COLUMN;
    for (int word = 0; word < t->used_count; word++) {
      layout.word[role] = t->used[word] == t->column[role] ? word : layout.word[role];
    }
    layout.plain &= layout.word[role] != NO_COLUMN || t->column[role] == NO_COLUMN;
  }
  layout.plain |= t->used_count == 0;
  return layout;
}
