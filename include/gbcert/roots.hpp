// All real solutions over Q, or all solutions in GF(p): link with gbcert::solver. See
// docs/roots.md.
#pragma once

#include <iosfwd>
#include <memory>

#include "gbcert/problem.hpp"

namespace gbcert {

struct RootsOptions {
  int precision = 64;  // as --precision
  bool certify = true;
  unsigned threads = 1;  // 0 for one on each core
  Monitor monitor = {};
};

// Cheap to copy. Nothing in it is proved until the checker has verified its certificate.
class Roots {
 public:
  // The closed interval between two fractions, and its middle as nearly as a double holds it.
  struct Side {
    std::string low, high;
    double middle;
  };
  // One solution for each root t of the eliminant f, with the coordinates numerator / (scale·f').
  // Polynomials in t are lists of integers, the lowest term first.
  struct Component {
    std::string form;  // whose value at that solution is t
    std::vector<std::string> eliminant;
    std::string scale;
    std::vector<std::vector<std::string>> numerators;
  };

  // -1 if there is no solution. If it is positive, the counts are 0 and the lists empty.
  int dimension() const;
  // The number of solutions over the algebraic closure, with multiplicity and without.
  std::size_t degree() const;
  std::size_t distinct() const;

  // Over Q: a box for each real solution, by variable.
  std::vector<std::vector<Side>> boxes() const;
  // Over GF(p): the residues of each solution in the field.
  std::vector<std::vector<std::string>> points() const;
  std::vector<Component> representation() const;
  // As `gbcert roots` prints them.
  std::string text() const;

  // Throws std::logic_error if `certify` was off, and std::ios_base::failure if the stream fails.
  void write_certificate(std::ostream& stream, const Monitor& monitor = {}) const;

 private:
  struct State;
  friend Roots find_roots(const Problem& problem, const RootsOptions& options);
  explicit Roots(std::shared_ptr<const State> state) : state_(std::move(state)) {}

  std::shared_ptr<const State> state_;
};

// Throws InputError for a field with parameters or a minimal polynomial.
Roots find_roots(const Problem& problem, const RootsOptions& options = {});

}  // namespace gbcert
