# What `cmake --install` and CPack deliver.
include(CMakePackageConfigHelpers)

set(programs gbcheck)
set(libraries gbcert_common gbcert_kernel gbcert_checker)
set(headers problem.hpp checker.hpp)
if(GBCERT_SOLVER)
  list(APPEND programs gbcert)
  list(APPEND libraries gbcert_solver)
  list(APPEND headers solver.hpp decide.hpp roots.hpp)
endif()

set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS ${programs})
foreach(program IN LISTS programs)
  install(FILES man/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES completions/gbcert.bash DESTINATION ${data}/bash-completion/completions
    RENAME ${program})
  install(FILES completions/gbcert.fish DESTINATION ${data}/fish/vendor_completions.d
    RENAME ${program}.fish)
endforeach()
if(GBCERT_MPI)
  list(TRANSFORM programs APPEND -mpi OUTPUT_VARIABLE mpi_programs)
  install(TARGETS ${mpi_programs})
endif()
if(GBCERT_VERIFIED)
  install(PROGRAMS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gbcheck-verified TYPE BIN)
  install(FILES man/gbcheck-verified.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES completions/gbcert.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _gbcert)
install(FILES ../certificates/certificate.schema.json DESTINATION ${data}/gbcert)
install(DIRECTORY ../certificates/examples DESTINATION ${data}/gbcert)
install(FILES ../README.md ../LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(GBCERT_SOLVER)
  # Where each system looks, if it has the same prefix.
  install(FILES ../integrations/singular/gbcert.lib DESTINATION ${data}/singular/LIB)
  install(FILES ../integrations/macaulay2/GBCert.m2 DESTINATION ${data}/Macaulay2)
endif()

list(TRANSFORM headers PREPEND ../include/gbcert/)
install(FILES ${headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gbcert)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/gbcert)
install(TARGETS ${libraries} EXPORT gbcertTargets)
install(EXPORT gbcertTargets NAMESPACE gbcert:: DESTINATION ${package_dir})
configure_package_config_file(gbcertConfig.cmake.in gbcertConfig.cmake
  INSTALL_DESTINATION ${package_dir})
write_basic_package_version_file(gbcertConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ../cmake/Libraries.cmake ${CMAKE_CURRENT_BINARY_DIR}/gbcertConfig.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/gbcertConfigVersion.cmake DESTINATION ${package_dir})

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The gbcert developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only for linking with the static libraries.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "libflint-dev, libfmt-dev, libgmp-dev, libhwy-dev, libssl-dev, libtbb-dev")
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME gbcert-${PROJECT_VERSION})
string(REGEX REPLACE "[][+.*()^$?|]" "\\\\\\0" source_pattern "${PROJECT_SOURCE_DIR}")
set(CPACK_SOURCE_IGNORE_FILES
  "^${source_pattern}/(build[^/]*|\\.git|python/gbcert/bin)(/|$)"
  "__pycache__" "\\.mypy_cache" "\\.egg-info")
include(CPack)
