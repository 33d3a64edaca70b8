# psssp needs infinities, and every build must round alike, whatever a parent project asks of its
# own code. These settings reach only our folders.

# Linking with one of these would also make the whole process flush small numbers to zero.
set(unsafe "(^|[ ;])-f(fast-math|unsafe-math-optimizations)")
string(TOUPPER "${CMAKE_BUILD_TYPE};${CMAKE_CONFIGURATION_TYPES}" configurations)
list(TRANSFORM configurations PREPEND _)
foreach(kind C SHARED_LINKER EXE_LINKER)
  foreach(suffix "" ${configurations})
    set(flags CMAKE_${kind}_FLAGS${suffix})
    string(REGEX REPLACE "${unsafe}" "" ${flags} "${${flags}}")
    string(REPLACE -Ofast -O3 ${flags} "${${flags}}")
  endforeach()
endforeach()
foreach(property COMPILE_OPTIONS LINK_OPTIONS)
  get_directory_property(options ${property})
  string(REPLACE -Ofast -O3 options "${options}")
  set_directory_properties(PROPERTIES ${property} "${options}")
endforeach()

add_link_options(-fno-fast-math -fno-unsafe-math-optimizations)
add_compile_options(-fno-fast-math -ffp-contract=off -fno-math-errno)
