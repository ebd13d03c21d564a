// gbcert roots: all real solutions over Q, or all solutions in GF(p).
#include "solver/roots/roots.hpp"

#include <charconv>

#include "solver/cli/shared/question.hpp"
#include "solver/roots/claim.hpp"
#include "solver/roots/layouts.hpp"

namespace gbcert::cli {
namespace {

constexpr const char* kRootsEpilogue =
    R"(Over Q each real solution is a box that holds it and no other. The degree counts all solutions over
the algebraic closure, with multiplicity. The dimension is -1 if there is none; if it is positive,
nothing is listed. The monomial order makes no difference.

Examples:
  gbcert roots system.ms --check
  gbcert roots system.ms --precision 200 --json
  gbcert roots system.ms -c system.json -o roots.txt
  gbcheck system.json --input system.ms --solutions roots.txt)";

class RootsCommand : public Command {
 public:
  Usage usage() override {
    return {"roots", "Find all real solutions, or all solutions in GF(p)",
            options_.parameters(
                "A problem, or a certificate whose inputs are the problem",
                {{"--precision", &precision_,
                  "Make boxes no wider than 2^-BITS, also relative to their size;\nby default 64",
                  "BITS"},
                 {"--representation", &with_representation_,
                  "Also print the rational univariate representation"},
                 {"--json", &json_, "Print one JSON object"},
                 {"--to", &to_, "Print in this layout", "", {"text", "json", "msolve"}}}),
            kRootsEpilogue};
  }

  int run(Session& session) override {
    const solver::roots::Layout layout = chosen_layout();
    const std::int64_t precision = chosen_precision();
    Question question(options_, session);
    const auto [problem, solutions, proof] = solver::roots::find_roots(
        question.problem(), question.solve_options(), precision, session.context());
    const std::string text =
        solver::roots::solutions_text(problem.ring, solutions, layout, with_representation_);
    Demands demands = question.ideal_demands();
    question.have_checked(demands, "--solutions", text);
    const std::string claim =
        options_.certificate.wanted() ? solver::roots::claim_text(problem.ring, solutions) : "";
    question.answer_with_claims(problem.ring, proof, claim, demands, text);
    return kExitYes;
  }

 private:
  solver::roots::Layout chosen_layout() const {
    using solver::roots::Layout;
    if (json_ && !to_.empty() && to_ != "json") throw common::InputError("choose --json or --to");
    if (json_ || to_ == "json") return Layout::kJson;
    return to_ == "msolve" ? Layout::kMsolve : Layout::kText;
  }

  std::int64_t chosen_precision() const {
    std::int64_t bits = 0;
    const char* end = precision_.data() + precision_.size();
    if (std::from_chars(precision_.data(), end, bits).ptr != end) bits = 0;
    solver::roots::require_precision(bits);
    return bits;
  }

  QuestionOptions options_;
  std::string precision_ = "64";
  std::string to_;
  bool json_ = false;
  bool with_representation_ = false;
};

}  // namespace

std::unique_ptr<Command> roots_command() { return std::make_unique<RootsCommand>(); }

}  // namespace gbcert::cli
