// The format's section "Rules", word for word: every pair is looked at, and no criterion is used.
#pragma once

#include <climits>
#include <optional>

#include "tests/forgery/naive_form.hpp"

namespace gbcert::naive {

struct Broken {
  const char* rule;
};

inline void require(const char* rule, bool holds) {
  if (!holds) throw Broken{rule};
}

// "verified", "malformed", or the first rule that is broken. Or "unsound", if the rules accept a
// certificate with lemmas whose claims are false.
std::string judge(const Json& certificate);

// The rules `inputs` and `buchberger`, for polynomials up to a degree.
void require_basis(const Ring& ring, const std::vector<Polynomial>& inputs,
                   const std::vector<Polynomial>& basis, long max_degree = LONG_MAX);

// What a step's polynomial ought to be.
Polynomial sum_of(const Document& document, const std::string& step);

struct Signature {
  Monomial monomial;
  long position;
  bool operator==(const Signature&) const = default;
};

struct Bound {
  Signature signature;
  bool exact;
};

// Of a document that has a rewrite basis.
class Bounds {
 public:
  explicit Bounds(const Document& document);

  // Signatures compare as their keys do.
  std::vector<long> key(const Signature& signature) const;
  // For an entry of `elements` or `syzygies`.
  std::optional<Bound> of(const Json& entry) const;

 private:
  // Of a sum of ids times non-zero cofactors.
  std::optional<Bound> of_sum(const std::vector<std::pair<std::string, Polynomial>>& sum) const;

  const Document& document_;
  std::string module_order_;
  std::map<std::string, std::optional<Bound>> bounds_;
};

}  // namespace gbcert::naive
