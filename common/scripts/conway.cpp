// The Conway polynomials of all fields of up to 2^16 elements that are not prime fields. Singular,
// Macaulay2, Sage and Magma take them where a script does not state a modulus.
#include <array>
#include <string>

#include "common/scripts/fields.hpp"

namespace gbcert::common {
namespace {

struct ConwayPolynomial {
  int prime;
  int degree;
  std::string_view text;
};

constexpr std::array<ConwayPolynomial, 93> kConwayPolynomials{{
    {2, 2, "z^2+z+1"},
    {2, 3, "z^3+z+1"},
    {2, 4, "z^4+z+1"},
    {2, 5, "z^5+z^2+1"},
    {2, 6, "z^6+z^4+z^3+z+1"},
    {2, 7, "z^7+z+1"},
    {2, 8, "z^8+z^4+z^3+z^2+1"},
    {2, 9, "z^9+z^4+1"},
    {2, 10, "z^10+z^6+z^5+z^3+z^2+z+1"},
    {2, 11, "z^11+z^2+1"},
    {2, 12, "z^12+z^7+z^6+z^5+z^3+z+1"},
    {2, 13, "z^13+z^4+z^3+z+1"},
    {2, 14, "z^14+z^7+z^5+z^3+1"},
    {2, 15, "z^15+z^5+z^4+z^2+1"},
    {2, 16, "z^16+z^5+z^3+z^2+1"},
    {3, 2, "z^2-z-1"},
    {3, 3, "z^3-z+1"},
    {3, 4, "z^4-z^3-1"},
    {3, 5, "z^5-z+1"},
    {3, 6, "z^6-z^4+z^2-z-1"},
    {3, 7, "z^7-z^2+1"},
    {3, 8, "z^8-z^5+z^4-z^2-z-1"},
    {3, 9, "z^9-z^3-z^2+z+1"},
    {3, 10, "z^10-z^6-z^5-z^4+z-1"},
    {5, 2, "z^2-z+2"},
    {5, 3, "z^3-2*z-2"},
    {5, 4, "z^4-z^2-z+2"},
    {5, 5, "z^5-z-2"},
    {5, 6, "z^6+z^4-z^3+z^2+2"},
    {7, 2, "z^2-z+3"},
    {7, 3, "z^3-z^2-3"},
    {7, 4, "z^4-2*z^2-3*z+3"},
    {7, 5, "z^5+z-3"},
    {11, 2, "z^2-4*z+2"},
    {11, 3, "z^3+2*z-2"},
    {11, 4, "z^4-3*z^2-z+2"},
    {13, 2, "z^2-z+2"},
    {13, 3, "z^3+2*z-2"},
    {13, 4, "z^4+3*z^2-z+2"},
    {17, 2, "z^2-z+3"},
    {17, 3, "z^3+z-3"},
    {19, 2, "z^2-z+2"},
    {19, 3, "z^3+4*z-2"},
    {23, 2, "z^2-2*z+5"},
    {23, 3, "z^3+2*z-5"},
    {29, 2, "z^2-5*z+2"},
    {29, 3, "z^3+2*z-2"},
    {31, 2, "z^2-2*z+3"},
    {31, 3, "z^3+z-3"},
    {37, 2, "z^2-4*z+2"},
    {37, 3, "z^3+6*z-2"},
    {41, 2, "z^2-3*z+6"},
    {43, 2, "z^2-z+3"},
    {47, 2, "z^2-2*z+5"},
    {53, 2, "z^2-4*z+2"},
    {59, 2, "z^2-z+2"},
    {61, 2, "z^2-z+2"},
    {67, 2, "z^2-4*z+2"},
    {71, 2, "z^2-2*z+7"},
    {73, 2, "z^2-3*z+5"},
    {79, 2, "z^2-z+3"},
    {83, 2, "z^2-z+2"},
    {89, 2, "z^2-7*z+3"},
    {97, 2, "z^2-z+5"},
    {101, 2, "z^2-4*z+2"},
    {103, 2, "z^2-z+5"},
    {107, 2, "z^2-4*z+2"},
    {109, 2, "z^2-z+6"},
    {113, 2, "z^2-12*z+3"},
    {127, 2, "z^2-z+3"},
    {131, 2, "z^2-4*z+2"},
    {137, 2, "z^2-6*z+3"},
    {139, 2, "z^2-z+2"},
    {149, 2, "z^2-4*z+2"},
    {151, 2, "z^2-2*z+6"},
    {157, 2, "z^2-5*z+5"},
    {163, 2, "z^2-4*z+2"},
    {167, 2, "z^2-z+5"},
    {173, 2, "z^2-4*z+2"},
    {179, 2, "z^2-7*z+2"},
    {181, 2, "z^2-4*z+2"},
    {191, 2, "z^2-z+19"},
    {193, 2, "z^2-z+5"},
    {197, 2, "z^2-5*z+2"},
    {199, 2, "z^2-6*z+3"},
    {211, 2, "z^2-4*z+2"},
    {223, 2, "z^2-2*z+3"},
    {227, 2, "z^2-7*z+2"},
    {229, 2, "z^2-z+6"},
    {233, 2, "z^2-z+3"},
    {239, 2, "z^2-2*z+7"},
    {241, 2, "z^2-3*z+7"},
    {251, 2, "z^2-9*z+6"},
}};

}  // namespace

std::string_view conway_polynomial(std::string_view prime, std::int64_t degree) {
  for (const ConwayPolynomial& each : kConwayPolynomials) {
    if (each.degree == degree && std::to_string(each.prime) == prime) return each.text;
  }
  return {};
}

}  // namespace gbcert::common
