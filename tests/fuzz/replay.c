/* Runs a fuzz target on the files named, with no fuzzer. */
#include "tests/fuzz/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int main(int argc, char **argv) {
  fuzz_require(argc > 1, "there is a file to replay");
  for (int i = 1; i < argc; i++) {
    (void)fprintf(stderr, "%s\n", argv[i]);
    struct stat status;
    FILE *file = fopen(argv[i], "rb");
    fuzz_require(file != NULL && fstat(fileno(file), &status) == 0, "the file opens");
    size_t size = (size_t)status.st_size;
    uint8_t *data = malloc(size + (size == 0));
    fuzz_require(data != NULL && fread(data, 1, size, file) == size, "the file is read");
    (void)fclose(file);
    LLVMFuzzerTestOneInput(data, size);
    free(data);
  }
  return 0;
}
