# Each fuzz_NAME.c is a target, with its seeds in corpus/NAME. ci/fuzz links AFL++'s persistent
# driver; any other build links replay.c, and CTest runs the seeds through it.
option(PSSSP_FUZZ "Link the fuzz targets with the compiler's fuzzing driver" OFF)

add_library(psssp_fuzz_support STATIC fuzz.c $<$<NOT:$<BOOL:${PSSSP_FUZZ}>>:replay.c>)
target_link_libraries(psssp_fuzz_support PUBLIC psssp_test_support)

file(GLOB sources CONFIGURE_DEPENDS fuzz_*.c)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  string(REPLACE fuzz_ "" subject ${name})
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE psssp_fuzz_support)
  if(PSSSP_FUZZ)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    file(GLOB seeds CONFIGURE_DEPENDS corpus/${subject}/*)
    add_test(NAME ${name} COMMAND ${name} ${seeds})
    set_tests_properties(${name} PROPERTIES LABELS unit TIMEOUT 600)
  endif()
endforeach()
