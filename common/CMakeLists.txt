add_library(gbcert_common STATIC
  errors.cpp
  expression.cpp
  order.cpp
  order_text.cpp
  problem.cpp
  variables.cpp
  process/cleanup.cpp
  process/output_file.cpp
  process/progress.cpp
  process/terminal.cpp
  process/watchdog.cpp
  text/lexer.cpp
  text/polynomial_parser.cpp
  text/source.cpp
  text/unicode.cpp)
target_link_libraries(gbcert_common PUBLIC fmt::fmt Threads::Threads)
set_target_properties(gbcert_common PROPERTIES POSITION_INDEPENDENT_CODE ON)
