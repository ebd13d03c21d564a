#include "checker/ties/demands.hpp"

#include "checker/kernel/failure.hpp"

namespace gbcert::checker {
namespace {

void require_coherent_answers(const Demands& demands) {
  if (demands.members.size() != 1 && any_given({demands.power, demands.cofactors})) {
    throw common::InputError("--power and --cofactors need one --member");
  }
  if (demands.to_reduce.empty() != demands.normal_forms.empty()) {
    throw common::InputError("--reduce and --normal-forms need each other");
  }
  if (demands.outside_radical.empty()) return;
  if (!any_given({demands.input, demands.input_certificate})) {
    throw common::InputError("--outside-radical needs --input or --input-certificate");
  }
  // They would speak of the larger ideal, which is not the user's.
  if (demands.reduced || !demands.members.empty() || !demands.nonmembers.empty() ||
      any_given({demands.order, demands.eliminate, demands.module_order, demands.basis,
                 demands.normal_forms, demands.syzygies, demands.invariants, demands.exceptions,
                 demands.solutions})) {
    throw common::InputError("--outside-radical goes with no demand but the problem");
  }
}

void require_coherent_decision(const Demands& demands) {
  if (!demands.decision.empty() && demands.decision != "sat" && demands.decision != "unsat") {
    throw common::InputError("--decision is sat or unsat, not " + quote(demands.decision));
  }
  if (!demands.model.empty() && demands.input.empty()) {
    throw common::InputError("--model needs --input");
  }
}

}  // namespace

std::vector<std::string> Demands::answer_files() const {
  return {normal_forms, cofactors, syzygies, invariants, exceptions, solutions};
}

std::vector<std::string> Demands::files() const {
  std::vector<std::string> all = answer_files();
  all.insert(all.end(), {input, input_certificate, basis, basis_certificate, model});
  return all;
}

bool Demands::ask_about_an_ideal() const {
  const auto is_given = [](const std::string& path) { return !path.empty(); };
  return reduced || !members.empty() || !nonmembers.empty() || !to_reduce.empty() ||
         any_given({input_certificate, order, eliminate, basis, outside_radical, module_order}) ||
         std::ranges::any_of(answer_files(), is_given);
}

void require_coherent(const Demands& demands) {
  const common::ReadOptions& read = demands.read;
  if (demands.input.empty() && any_given({read.variables, read.characteristic, read.ideal})) {
    throw common::InputError(
        "--vars, --char and --ideal say how to read --input, which is missing");
  }
  if (demands.input.empty() && any_given({read.parameters, read.minpoly})) {
    throw common::InputError(
        "--parameters and --minpoly say how to read --input, which is missing");
  }
  if (demands.input.empty() && demands.basis.empty() && !read.dialect.empty()) {
    throw common::InputError("--from says how to read --input or --basis, which are missing");
  }
  if (demands.basis.empty() && any_given({demands.basis_dialect, demands.basis_certificate})) {
    throw common::InputError("--basis-from and --basis-certificate need --basis");
  }
  if (!demands.input.empty() && !demands.input_certificate.empty()) {
    throw common::InputError("choose --input or --input-certificate");
  }
  require_coherent_answers(demands);
  require_coherent_decision(demands);
}

}  // namespace gbcert::checker
