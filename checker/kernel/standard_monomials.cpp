// With x the last variable, m*x^e is standard just if m is standard for the slice at e: the leads
// whose exponent of x is at most e, with x left out. The slice changes only at their exponents.
#include "checker/kernel/standard_monomials.hpp"

#include <span>

namespace gbcert::checker {
namespace {

using Lead = std::span<const Power>;

// The leads have only the first `variables` variables, and a power of each is among them.
Integer count_in_slices(std::vector<Lead> leads, std::uint32_t variables, const Poll& poll) {
  if (std::ranges::any_of(leads, [](Lead lead) { return lead.empty(); })) return 0;
  if (variables == 0) return 1;
  poll();

  const auto exponent = [&](Lead lead) {
    return lead.back().variable == variables - 1 ? lead.back().exponent : 0;
  };
  std::ranges::sort(leads, {}, exponent);

  Integer count = 0;
  std::vector<Lead> slice;
  std::uint32_t counted = 0;  // the exponents below this are done
  for (const Lead lead : leads) {
    const std::uint32_t e = exponent(lead);
    if (e > counted) count += (e - counted) * count_in_slices(slice, variables - 1, poll);
    counted = e;
    slice.push_back(e == 0 ? lead : lead.first(lead.size() - 1));
    if (slice.back().empty()) break;  // From this power of x on, nothing is standard.
  }
  return count;
}

}  // namespace

std::uint32_t unbounded_variable(const std::vector<Monomial>& leads, std::size_t variable_count) {
  std::vector<bool> bounded(variable_count);
  for (const Monomial& lead : leads) {
    if (lead.powers().empty()) return kNone;
    if (lead.powers().size() == 1) bounded[lead.powers()[0].variable] = true;
  }
  const auto first = std::find(bounded.begin(), bounded.end(), false);
  return first == bounded.end() ? kNone : first - bounded.begin();
}

std::optional<Integer> count_standard_monomials(const std::vector<Monomial>& leads,
                                                std::size_t variable_count,
                                                const Context& context) {
  if (unbounded_variable(leads, variable_count) != kNone) return std::nullopt;
  std::vector<Lead> all;
  all.reserve(leads.size());
  for (const Monomial& lead : leads) all.emplace_back(lead.powers());
  return count_in_slices(all, variable_count, [&] { context.report("count", 0, 0); });
}

}  // namespace gbcert::checker
