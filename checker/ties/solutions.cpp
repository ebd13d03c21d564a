#include "checker/ties/solutions.hpp"

#include <fmt/format.h>

#include <set>

#include "checker/ties/hilbert.hpp"
#include "checker/ties/printed_solutions.hpp"

namespace gbcert::checker {
namespace {

bool box_holds(const Box& outer, const Box& inner) {
  return std::ranges::equal(outer, inner, [](const Range& a, const Range& b) {
    return a.low <= b.low && b.high <= a.high;
  });
}

// Boxes that are disjoint, and that each hold a solution, hold one each if there are no more.
void require_real_boxes(const std::vector<Box>& printed, const Solutions& solutions) {
  for (std::size_t k = 0; k < printed.size(); ++k) {
    const auto is_held = [&](const RealSolution& own) { return box_holds(printed[k], own.box); };
    if (std::ranges::none_of(solutions.real, is_held)) {
      reject("solutions", fmt::format("solution {} holds no box of the certificate", k + 1));
    }
    for (std::size_t j = 0; j < k; ++j) {
      if (are_disjoint(printed[j], printed[k])) continue;
      reject("solutions", fmt::format("the boxes of solutions {} and {} meet", j + 1, k + 1));
    }
  }
}

void require_points(const std::vector<Box>& printed, const Solutions& solutions) {
  std::set unmet(solutions.points.begin(), solutions.points.end());
  for (std::size_t k = 0; k < printed.size(); ++k) {
    std::vector<Integer> point;
    for (const auto& [low, high] : printed[k]) {
      if (low == high && denominator(low) == 1) point.push_back(numerator(low));
    }
    if (unmet.erase(point) == 1) continue;
    reject("solutions", fmt::format("solution {} is repeated, or is none", k + 1));
  }
}

std::int64_t proved_dimension(const Certificate& certificate, const Context& context) {
  if (certificate.solutions) return certificate.solutions->components.empty() ? -1 : 0;
  if (certificate.basis && certificate.ring.symbol_count == 0) {
    const Series numerator = hilbert_numerator(certificate.leads(*certificate.basis), context);
    const Extent extent = extent_of(numerator, certificate.ring.variables.size());
    if (extent.dimension > 0) return extent.dimension;
  }
  reject("solutions", "the certificate claims no solutions; `gbcert roots` writes one that does");
}

}  // namespace

std::size_t listed_count(const Solutions& solutions) {
  return solutions.real.size() + solutions.points.size();
}

void require_all_solutions(const std::vector<Box>& printed, const Certificate& certificate) {
  const Solutions& solutions = *certificate.solutions;
  if (printed.size() != listed_count(solutions)) {
    reject("solutions", fmt::format("the number of solutions listed is {}, but should be {}",
                                    printed.size(), listed_count(solutions)));
  }
  const bool is_real = certificate.ring.field.is_rational();
  is_real ? require_real_boxes(printed, solutions) : require_points(printed, solutions);
}

void tie_solutions(const AnswerFile& file, const Options& options, TiedVerdict& verdict) {
  const Certificate& certificate = *verdict.certificate;
  const Context context = context_of(options);
  const std::int64_t dimension = proved_dimension(certificate, context);
  within([&] { return file->name(); },
         [&] { require_printed_solutions(file->text(), certificate, dimension, context); });
  verdict.ties.push_back(file->name() + (dimension > 0 ? ", which reports a positive dimension"
                                                       : ", which holds those solutions"));
}

bool is_about_solutions_alone(const Demands& demands, const Certificate& certificate) {
  if (certificate.solutions) return true;
  const std::string ordered = demands.basis + demands.normal_forms + demands.syzygies +
                              demands.invariants + demands.module_order;
  return !demands.solutions.empty() && ordered.empty() && !demands.reduced;
}

std::string solutions_claim(const Certificate& certificate, const std::string& ideal) {
  const Solutions& solutions = *certificate.solutions;
  if (solutions.components.empty()) return ideal + " has no solution";
  const bool is_real = certificate.ring.field.is_rational();
  return fmt::format(
      "{} has {} solution{} over {} ({} with multiplicity), and the {} listed {} all {}", ideal,
      solutions.distinct(), solutions.distinct() == 1 ? "" : "s",
      is_real ? "C" : "the algebraic closure", solutions.degree.str(), listed_count(solutions),
      listed_count(solutions) == 1 ? "is" : "are",
      is_real ? "that are real, one in each box" : "that lie in the field");
}

}  // namespace gbcert::checker
