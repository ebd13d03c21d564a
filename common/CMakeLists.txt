add_library(gbcert_common STATIC
  errors.cpp
  expression.cpp
  order.cpp
  order_text.cpp
  problem.cpp
  variables.cpp
  dialects/detection.cpp
  dialects/json.cpp
  dialects/layout.cpp
  dialects/list.cpp
  dialects/macaulay2.cpp
  dialects/macaulay2_output.cpp
  dialects/macaulay2_ring.cpp
  dialects/msolve.cpp
  dialects/reading.cpp
  dialects/rings.cpp
  dialects/script.cpp
  dialects/singular.cpp
  dialects/singular_ring.cpp
  dialects/stated_rings.cpp
  dialects/sympy_module.cpp
  process/cleanup.cpp
  process/heap.cpp
  process/output_file.cpp
  process/progress.cpp
  process/terminal.cpp
  process/watchdog.cpp
  text/factors.cpp
  text/lexer.cpp
  text/polynomial_parser.cpp
  text/scanner.cpp
  text/source.cpp
  text/unicode.cpp
  text/words.cpp)
target_link_libraries(gbcert_common PUBLIC fmt::fmt Threads::Threads)
set_target_properties(gbcert_common PROPERTIES POSITION_INDEPENDENT_CODE ON)
