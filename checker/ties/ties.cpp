#include "checker/ties/ties.hpp"

#include "checker/ties/comparison.hpp"
#include "checker/ties/constraints.hpp"
#include "checker/ties/solutions.hpp"

namespace gbcert::checker {
namespace {

// Only its ring and inputs are used, so its claims are not checked.
std::shared_ptr<const Certificate> read_for_inputs(const std::string& path,
                                                   const Options& options) {
  const std::string bytes = common::read_bytes(path);
  const ByteSource source = source_of(bytes);
  return within(
      [&] { return path; },
      [&] { return std::make_shared<Certificate>(read_certificate(source, context_of(options))); });
}

}  // namespace

void Ties::read_files(const Options& options, std::vector<std::string>& notes) {
  if (read_failure_) std::rethrow_exception(read_failure_);
  if (std::exchange(has_read_, true)) return;
  demands_.read.allows_field_symbols = true;
  try {
    demands_.read.allows_disequations = true;  // `compare` takes them only with a decision.
    if (demands_.parts) {
      if (!demands_.input.empty()) throw common::InputError("give a problem or a file, not both");
      problem_ = common::read_parts(*demands_.parts, demands_.read);
      demands_.input = "the problem";
    } else if (!demands_.input.empty()) {
      const auto source = input_ = common::Source::from_file(demands_.input);
      if (!demands_.basis.empty()) {
        common::share_out_dialect(source, demands_.read.dialect, demands_.basis_dialect);
      }
      problem_ = problem_unless_constraints(source, demands_.read);
      if (problem_) notes = problem_->notes;
    } else if (demands_.basis_dialect.empty()) {
      demands_.basis_dialect = demands_.read.dialect;
    }
    if (!demands_.basis.empty()) basis_ = common::Source::from_file(demands_.basis);
    if (!demands_.input_certificate.empty()) {
      input_certificate_ = read_for_inputs(demands_.input_certificate, {.plain = options.plain});
      if (input_certificate_->decision) {
        throw common::InputError({demands_.input_certificate}, "a decision states no ideal");
      }
    }
    for (const std::string& path : demands_.answer_files()) {
      if (!path.empty()) answers_[path] = common::Source::from_file(path);
    }
  } catch (...) {
    read_failure_ = std::current_exception();
    throw;
  }
}

TiedVerdict Ties::check(std::istream& certificate, const Options& options) {
  return tie([&] { return checker::check(certificate, options); }, options);
}

void Ties::compare(TiedVerdict& verdict, const Options& options) const {
  Comparison comparison(demands_, options, verdict);
  const bool decides = verdict.certificate->decision != nullptr;
  tie_decision(demands_, input_, verdict);
  if (!decides && !demands_.input.empty()) comparison.input(as_ideal(problem_, demands_.input));
  if (input_certificate_) comparison.input(*input_certificate_);
  if (!demands_.outside_radical.empty()) {
    comparison.outside_radical();
    return comparison.list_exceptions();
  }

  std::optional<Order> stated;
  if (!decides && problem_ && problem_->order) stated = to_kernel_order(*problem_->order);
  if (input_certificate_) stated = input_certificate_->ring.order;
  if (is_about_solutions_alone(demands_, *verdict.certificate)) stated.reset();
  comparison.order(stated);
  if (!demands_.module_order.empty()) comparison.module_order();
  if (!demands_.basis.empty()) comparison.basis_file(basis_);
  if (demands_.basis.empty() && demands_.reduced) comparison.reduced();
  for (const std::string& member : demands_.members) comparison.member(member);
  for (const std::string& outsider : demands_.nonmembers) comparison.nonmember(outsider);
  if (!demands_.solutions.empty()) tie_solutions(answers_.at(demands_.solutions), options, verdict);
  if (!demands_.cofactors.empty()) comparison.cofactors(answers_.at(demands_.cofactors));
  if (!demands_.normal_forms.empty()) comparison.normal_forms(answers_.at(demands_.normal_forms));
  if (!demands_.syzygies.empty()) comparison.syzygies(answers_.at(demands_.syzygies));
  if (!demands_.invariants.empty()) comparison.invariants(answers_.at(demands_.invariants));
  if (!demands_.exceptions.empty()) comparison.exceptions(answers_.at(demands_.exceptions));
  comparison.list_exceptions();
}

TiedVerdict Ties::tie(const std::function<Verdict()>& check_alone, const Options& options) {
  TiedVerdict verdict;
  const auto fail = [&](Outcome outcome, const char* message, const char* rule = "") {
    verdict.outcome = outcome;
    verdict.message = message;
    verdict.rule = outcome == Outcome::kRejected ? rule : "";
  };
  try {
    read_files(options, verdict.notes);
    static_cast<Verdict&>(verdict) = check_alone();
    if (verdict.outcome != Outcome::kVerified) return verdict;
    compare(verdict, options);
  } catch (const Failure& failure) {
    fail(failure.outcome, failure.what(), failure.rule);
  } catch (const common::InputError& error) {
    fail(Outcome::kMalformed, error.what());
  } catch (const common::LimitError& error) {
    fail(Outcome::kLimit, error.what());
  } catch (const std::bad_alloc&) {
    verdict.certificate.reset();
    fail(Outcome::kLimit, "out of memory");
  }
  return verdict;
}

}  // namespace gbcert::checker
