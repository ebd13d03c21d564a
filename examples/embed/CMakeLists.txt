cmake_minimum_required(VERSION 3.20)
project(embed LANGUAGES CXX)

# With -DGBCERT_REPOSITORY=<git URL> it builds gbcert too; without, it uses the installed one.
if(GBCERT_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(gbcert GIT_REPOSITORY ${GBCERT_REPOSITORY} GIT_TAG ${GBCERT_COMMIT})
  FetchContent_MakeAvailable(gbcert)
else()
  find_package(gbcert 0.1 REQUIRED COMPONENTS solver checker)
endif()

add_executable(embed embed.cpp)
target_link_libraries(embed PRIVATE gbcert::solver gbcert::checker)
