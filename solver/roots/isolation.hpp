// Isolates the real roots of a squarefree polynomial, and cuts the line so that Descartes' rule
// shows there to be no others.
#pragma once

#include "solver/roots/dyadic.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver::roots {

/// The one root between `low` and `low.next()`.
struct IsolatedRoot {
  Dyadic low;
  bool is_low;             // Whether it is that end. If not, it lies strictly between them.
  std::int64_t magnitude;  // Roughly, of the polynomial's values there.
};

struct Isolation {
  std::vector<mpq_class> cuts;      // Ascending.
  std::vector<IsolatedRoot> roots;  // Ascending.
};

Isolation isolate(const Univariate& f, const Context& context);

}  // namespace gbcert::solver::roots
