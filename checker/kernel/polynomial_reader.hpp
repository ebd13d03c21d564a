// Turns the texts of polynomials into terms.
#pragma once

#include <memory>

#include "checker/kernel/certificate.hpp"
#include "checker/kernel/names.hpp"

namespace gbcert::checker {

// Of no use after a failure.
class PolynomialReader {
 public:
  virtual ~PolynomialReader() = default;

  // Adds the terms of a polynomial, marked with `id`. The text must live until `take`.
  virtual void read(std::string_view text, Id id) = 0;

  // All terms added since the last call, as they were written: still to be normalised.
  virtual Polynomial take() = 0;
};

using PolynomialReaders = std::vector<std::unique_ptr<PolynomialReader>>;

}  // namespace gbcert::checker
