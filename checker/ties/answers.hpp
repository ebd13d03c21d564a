// Ties for answers that are printed beside a certificate. Each compares a file with a verified
// certificate, and rejects under the rule of its name unless the answer is right.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checker/ties/fields/field_values.hpp"
#include "common/text/source.hpp"

namespace gbcert::checker {

using AnswerFile = std::shared_ptr<const common::Source>;

// Polynomials separated by commas; or none.
std::vector<common::Expression> read_expressions(const AnswerFile& file, const Ring& ring);

// Polynomials separated by commas: the normal form of each of the given ones.
void require_normal_forms(Certificate& certificate, FieldValues& values,
                          const std::vector<Fraction>& given, const AnswerFile& file,
                          const Context& context);

// Polynomials q1..qm separated by commas, with member = q1·f1 + ... + qm·fm.
void require_cofactors(const Certificate& certificate, const PlainPolynomial& member,
                       const AnswerFile& file);

// Vectors [q1, ..., qm] separated by commas, or 0: a minimal Gröbner basis of the inputs' syzygies.
void require_syzygies(const Certificate& certificate, const AnswerFile& file);

// Lines `name: value`, with the names basis size, dimension, degree, solutions and Hilbert series.
void require_invariants(const Certificate& certificate, const AnswerFile& file,
                        const Context& context);

}  // namespace gbcert::checker
