# Installs this build into a scratch folder, and uses it from outside as a user would.
if(PSSSP_PROGRAMS AND PSSSP_INSTALL)
  psssp_add_pytest(install ${CMAKE_CURRENT_SOURCE_DIR}/test_install.py install)
endif()
