target_sources(gbcert_checker PRIVATE field_values.cpp)
