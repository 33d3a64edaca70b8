# What `cmake --install` and the .deb hold. The installed tree can be moved as a whole.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/psssp)
install(FILES spec/include/psssp.h TYPE INCLUDE)
foreach(kind shared static)
  install(TARGETS psssp_${kind} EXPORT psssp-${kind})
  install(EXPORT psssp-${kind} NAMESPACE psssp:: DESTINATION ${package_dir})
endforeach()

# Every later version serves the programs written for an earlier one.
write_basic_package_version_file(psssp-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/psssp-config.cmake ${PROJECT_BINARY_DIR}/psssp-config-version.cmake
        DESTINATION ${package_dir})

cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}
           OUTPUT_VARIABLE include_from_lib)
list(JOIN OpenMP_C_LIB_NAMES " -l" openmp_libraries)
configure_file(cmake/psssp.pc.in psssp.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/psssp.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES README.md LICENSE TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs examples TYPE DOC)

if(PSSSP_PROGRAMS)
  set(programs psssp psssp-ref psssp-check psssp-diff)
  install(TARGETS ${programs})
  foreach(program IN LISTS programs)
    install(FILES cli/completion.bash RENAME ${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  endforeach()

  # The man pages come from the programs' own help, when they are installed.
  install(CODE "execute_process(COMMAND sh \"${CMAKE_CURRENT_LIST_DIR}/man-pages.sh\"
                  \"$<TARGET_FILE_DIR:psssp>\" \"${PROJECT_BINARY_DIR}/man1\"
                  COMMAND_ERROR_IS_FATAL ANY)")
  install(DIRECTORY ${PROJECT_BINARY_DIR}/man1 TYPE MAN)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The psssp contributors")
  set(CPACK_PACKAGE_DESCRIPTION "Programs and a C library for shortest paths, minimum transshipment
and earth mover's distance. Every answer comes with a certificate, which a
formally verified checker checks in exact arithmetic.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "zlib1g-dev, liblzma-dev, libpng-dev, bash-completion")
  include(CPack)
endif()
