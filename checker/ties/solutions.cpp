#include "checker/ties/solutions.hpp"

#include <fmt/format.h>

#include "checker/ties/hilbert.hpp"
#include "checker/ties/printed_solutions.hpp"

namespace gbcert::checker {
namespace {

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
  const bool needs_order =
      demands.reduced || any_given({demands.basis, demands.normal_forms, demands.syzygies,
                                    demands.invariants, demands.module_order});
  return !demands.solutions.empty() && !needs_order;
}

std::string solutions_claim(const Certificate& certificate, const std::string& ideal) {
  const Solutions& solutions = *certificate.solutions;
  if (solutions.components.empty()) return ideal + " has no solution";
  const bool is_real = certificate.ring.field.is_rational();
  return fmt::format(
      "{} has {} solution{} over {} ({} with multiplicity), and the {} listed {} all {}", ideal,
      solutions.distinct(), solutions.distinct() == 1 ? "" : "s",
      is_real ? "C" : "the algebraic closure", solutions.degree.str(), solutions.listed(),
      solutions.listed() == 1 ? "is" : "are",
      is_real ? "that are real, one in each box" : "that lie in the field");
}

}  // namespace gbcert::checker
