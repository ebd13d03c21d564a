target_sources(gbcert_kernel PRIVATE
  fixed_point.cpp
  kronecker.cpp
  methods.cpp
  subdivision.cpp)
