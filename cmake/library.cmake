# libpsssp, shared and static: the fast engine behind the public API, with no other symbol.
include(GNUInstallDirs)

set(objects $<TARGET_OBJECTS:psssp_spec> $<TARGET_OBJECTS:psssp_fast>)
# GCC's OpenMP runtime goes by name, since its path belongs to one version of the compiler.
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  set(openmp ${OpenMP_C_LIB_NAMES})
else()
  set(openmp ${OpenMP_C_LIBRARIES})
endif()
set(dependencies ZLIB::ZLIB LibLZMA::LibLZMA PNG::PNG ${openmp} m)
set(export_map ${CMAKE_CURRENT_LIST_DIR}/exports.map)

add_library(psssp_shared SHARED ${objects})
target_link_options(psssp_shared PRIVATE LINKER:--version-script=${export_map})
set_target_properties(psssp_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0
                      EXPORT_NAME psssp LINK_DEPENDS ${export_map})

# An archive cannot hide what its members share with each other. So they become one object first,
# in which every name outside the API is then made local. That needs machine code, not LTO's.
target_compile_options(psssp_spec PRIVATE -fno-lto)
target_compile_options(psssp_fast PRIVATE -fno-lto)
set(merged ${PROJECT_BINARY_DIR}/psssp.o)
add_custom_command(OUTPUT ${merged}
                   COMMAND ${CMAKE_LINKER} -r -d -o ${merged} ${objects}
                   COMMAND ${CMAKE_OBJCOPY} --localize-hidden --wildcard
                           --keep-global-symbol=psssp_* ${merged}
                   DEPENDS psssp_spec psssp_fast ${objects}
                   COMMENT "Merging the objects of libpsssp.a" COMMAND_EXPAND_LISTS VERBATIM)
add_library(psssp_static STATIC ${merged})
set_target_properties(psssp_static PROPERTIES EXPORT_NAME static)

foreach(library psssp_shared psssp_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME psssp LINKER_LANGUAGE C
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
                        ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  target_link_libraries(${library} PRIVATE ${dependencies})
  target_include_directories(${library} INTERFACE
                             $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/spec/include>
                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

add_library(psssp::psssp ALIAS psssp_shared)
add_library(psssp::static ALIAS psssp_static)
