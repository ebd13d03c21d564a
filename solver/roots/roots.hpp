// Finds all real solutions of a problem over Q, or all its solutions in GF(p).
#pragma once

#include "solver/engines/engine.hpp"
#include "solver/roots/solutions.hpp"
#include "solver/runtime/context.hpp"

namespace gbcert::solver::roots {

/// Of solutions, counted with multiplicity.
constexpr std::size_t kMaxDegree = std::size_t{1} << 16;
constexpr std::int64_t kMaxPrecision = std::int64_t{1} << 20;

struct Answer {
  Problem problem;  // Under grevlex, whatever the order was.
  Solutions solutions = {};
  /// If `certify` was on: it bounds the degree or, in positive dimension, proves a basis.
  Proof proof = {};
};

/// Throws InputError unless that many bits may be asked for.
void require_precision(std::int64_t bits);

/// No side of a box is longer than 2^-precision, nor than that share of its distance from zero.
Answer find_roots(const Problem& problem, const SolveOptions& options, std::int64_t precision,
                  const Context& context);

// The two ways to fill in an answer, but for the boxes and for a proof of positive dimension.
void solve_over_rationals(Answer& answer, const SolveOptions& options, const Context& context);
void solve_over_prime_field(Answer& answer, const SolveOptions& options, const Context& context);

}  // namespace gbcert::solver::roots
