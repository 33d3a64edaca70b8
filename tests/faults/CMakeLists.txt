# The linker sends the library's allocations through failing_allocator.c.
add_executable(test_allocation test_allocation.c failing_allocator.c)
target_compile_definitions(test_allocation PRIVATE TESTS_FOLDER="${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(test_allocation PRIVATE psssp_test_support)
target_link_options(test_allocation PRIVATE
                    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=posix_memalign,--wrap=free)
add_test(NAME test_allocation COMMAND test_allocation)
set_tests_properties(test_allocation PROPERTIES LABELS unit TIMEOUT 600)
