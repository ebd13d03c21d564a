# Compiler settings that every target of the project shares.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# Most of a file's time goes to the libraries' headers, so several files share them.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  option(CMAKE_UNITY_BUILD "Compile several files at once: a far quicker first build" ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 16 CACHE STRING "How many; 0 is all of a target")
elseif(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap in `"text" + std::string` where there is none.
  add_compile_options(-Wno-restrict)
endif()
if(GBCERT_WERROR)
  add_compile_options(-Werror)
endif()
if(GBCERT_SANITIZE)
  add_compile_options(-fsanitize=${GBCERT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(GBCERT_SANITIZED)
  add_link_options(-fsanitize=${GBCERT_SANITIZE})
endif()
if(GBCERT_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Includes are written from the root, so that one across the trust boundary stands out.
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

# gbcert_library(<name> <source>...) makes gbcert_<name>, which users know as gbcert::<name>.
function(gbcert_library name)
  add_library(gbcert_${name} STATIC ${ARGN})
  add_library(gbcert::${name} ALIAS gbcert_${name})
  # Users may put it into a shared library; that must not cost us any inlining.
  set_target_properties(gbcert_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_options(gbcert_${name} PRIVATE -fno-semantic-interposition)
  target_compile_features(gbcert_${name} PUBLIC cxx_std_20)
  target_include_directories(gbcert_${name} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endfunction()
