add_subdirectory(diff)

# End-to-end tests of the programs. Each file is one pytest run.
if(NOT PSSSP_PROGRAMS)
  return()
endif()

file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file IN LISTS files)
  get_filename_component(name ${file} NAME_WE)
  string(REPLACE test_ cli_ name ${name})
  if(name MATCHES "_data$")
    psssp_add_pytest(${name} ${file} data)
  else()
    psssp_add_pytest(${name} ${file} cli)
  endif()
endforeach()
