// The fields in which engines run. Each is one more copy of every engine, so there are few.
#pragma once

#include "solver/algebra/wide_field.hpp"
#include "solver/algebra/word_field.hpp"

/// For explicit instantiations: applies a macro to each field of fixed width, or to each field.
#define GBCERT_FOR_EACH_FIXED_FIELD(apply) apply(WordField) apply(WideField<1>) apply(WideField<4>)
#define GBCERT_FOR_EACH_FIELD(apply) GBCERT_FOR_EACH_FIXED_FIELD(apply) apply(Field)

namespace gbcert::solver {

/// Calls `task` with the narrowest arithmetic for a prime field.
template <class Task>
auto with_arithmetic(const Field& field, Task task) {
  const mpz_class& prime = field.characteristic();
  if (WordField::can_hold(field)) return task(WordField(prime.get_ui()));
  if (WideField<1>::can_hold(field)) return task(WideField<1>(prime));
  if (WideField<4>::can_hold(field)) return task(WideField<4>(prime));
  return task(field);
}

}  // namespace gbcert::solver
