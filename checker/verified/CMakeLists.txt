# The proofs, the program that is extracted from them, and its driver.
find_program(GBCERT_COQC coqc REQUIRED)
find_program(GBCERT_OCAMLFIND ocamlfind REQUIRED)

# Each file needs only those before it.
set(proofs
  statement/Textbook statement/Claims statement/Grammar
  theory/Fields theory/Entries theory/Orders theory/Monomials theory/WellOrders theory/NamedOrders
  theory/Sums theory/Subspaces theory/Leading theory/Spans theory/Ideals theory/Buchberger
  theory/Signatures theory/RewriteBases theory/RewriteCriterion
  program/Table program/Searches program/Sparse program/Fractions program/Nested program/Identity
  program/Division program/BasisRules program/PairRule program/Bounds program/SignatureRules
  program/Check program/Assembly program/Parser
  Soundness examples/PrimeFields examples/TwoCurves Extraction)
set(driver refusal.ml json.ml shape.ml ring.ml reader.ml wording.ml main.ml)

set(here ${CMAKE_CURRENT_BINARY_DIR})
set(previous)
foreach(proof IN LISTS proofs)
  get_filename_component(name ${proof} NAME)
  set(source ${CMAKE_CURRENT_SOURCE_DIR}/${proof}.v)
  add_custom_command(OUTPUT ${here}/${name}.vo
    COMMAND ${GBCERT_COQC} -q -noglob $<$<BOOL:${GBCERT_WERROR}>:-w$<SEMICOLON>+default>
            -Q ${here} Gbcert -o ${here}/${name}.vo ${source}
    DEPENDS ${source} ${previous}
    COMMENT "Checking ${proof}.v"
    COMMAND_EXPAND_LISTS VERBATIM)
  set(previous ${here}/${name}.vo)
endforeach()

# The compiler writes beside its sources, so it gets copies.
foreach(file IN LISTS driver)
  configure_file(driver/${file} ${file} COPYONLY)
endforeach()
file(CONFIGURE OUTPUT version.ml CONTENT "let number : string = \"@PROJECT_VERSION@\"\n")
list(TRANSFORM driver PREPEND ${here}/)

set(program ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/gbcheck-verified)
set(ocamlopt ${GBCERT_OCAMLFIND} ocamlopt -package zarith,sha -O3 -inline 200)
add_custom_command(OUTPUT ${program}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
  COMMAND ${ocamlopt} -w -a -c proved.mli proved.ml version.ml
  COMMAND ${ocamlopt} -w +a-4-40-41-42-44-45-70 $<$<BOOL:${GBCERT_WERROR}>:-warn-error$<SEMICOLON>+a>
          -linkpkg proved.cmx version.cmx ${driver} -o ${program}
  DEPENDS ${previous} ${driver} ${here}/version.ml
  COMMENT "Building gbcheck-verified"
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(gbcheck_verified ALL DEPENDS ${program})
