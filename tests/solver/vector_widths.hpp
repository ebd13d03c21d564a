// Repeats a test with each width of vectors that this machine has.
#pragma once

#include <doctest/doctest.h>

#include "solver/matrix/vector_width.hpp"

namespace gbcert::solver {

template <class Test>
void for_each_vector_width(Test test) {
  for (const auto width : {VectorWidth::kBaseline, VectorWidth::kAvx2, VectorWidth::kAvx512}) {
    if (width > widest_vectors()) break;
    INFO("vector width ", static_cast<int>(width));
    vector_width = width;
    test();
  }
}

}  // namespace gbcert::solver
