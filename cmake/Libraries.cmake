# Imports a library that ships no CMake package as the target `gbcert_<name>`.
function(gbcert_import_library name header package)
  if(TARGET gbcert_${name})
    return()
  endif()
  find_path(GBCERT_${name}_INCLUDE_DIR ${header})
  find_library(GBCERT_${name}_LIBRARY ${name})
  if(NOT GBCERT_${name}_INCLUDE_DIR OR NOT GBCERT_${name}_LIBRARY)
    message(FATAL_ERROR "The library ${name} is missing; on Debian it is in ${package}")
  endif()
  add_library(gbcert_${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(gbcert_${name} PROPERTIES
    IMPORTED_LOCATION ${GBCERT_${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${GBCERT_${name}_INCLUDE_DIR})
endfunction()
