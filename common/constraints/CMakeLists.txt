target_sources(gbcert_common PRIVATE
  anf.cpp
  constraints.cpp
  smt_commands.cpp
  smt_terms.cpp
  smt_tokens.cpp
  term_graph.cpp)
