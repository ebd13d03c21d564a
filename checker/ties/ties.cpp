#include "checker/ties/ties.hpp"

#include "checker/ties/comparison.hpp"

namespace gbcert::checker {

void require_coherent(const Demands& demands) {
  const common::ReadOptions& read = demands.read;
  if (demands.input.empty() && !(read.variables + read.characteristic + read.ideal).empty()) {
    throw common::InputError(
        "--vars, --char and --ideal say how to read --input, which is missing");
  }
  if (demands.input.empty() && demands.basis.empty() && !read.dialect.empty()) {
    throw common::InputError("--from says how to read --input or --basis, which are missing");
  }
  if (demands.basis.empty() && !(demands.basis_dialect + demands.basis_certificate).empty()) {
    throw common::InputError("--basis-from and --basis-certificate need --basis");
  }
}

void Ties::read_files(std::vector<std::string>& notes) {
  if (read_failure_) std::rethrow_exception(read_failure_);
  if (std::exchange(has_read_, true)) return;
  try {
    if (demands_.parts) {
      if (!demands_.input.empty()) throw common::InputError("give a problem or a file, not both");
      problem_ = common::read_parts(*demands_.parts);
      demands_.input = "the problem";
    } else if (!demands_.input.empty()) {
      const auto source = common::Source::from_file(demands_.input);
      if (!demands_.basis.empty())
        common::share_out_dialect(source, demands_.read.dialect, demands_.basis_dialect);
      problem_ = common::read_problem(source, demands_.read);
      notes = problem_->notes;
    } else if (demands_.basis_dialect.empty()) {
      demands_.basis_dialect = demands_.read.dialect;
    }
    if (!demands_.basis.empty()) basis_ = common::Source::from_file(demands_.basis);
  } catch (...) {
    read_failure_ = std::current_exception();
    throw;
  }
}

TiedVerdict Ties::check(const std::string& certificate_path, const Options& options) {
  return tie([&] { return check_file(certificate_path, options); }, options);
}

TiedVerdict Ties::check(std::istream& certificate, const Options& options) {
  return tie([&] { return checker::check(certificate, options); }, options);
}

TiedVerdict Ties::tie(const std::function<Verdict()>& check_alone, const Options& options) {
  TiedVerdict verdict;
  const auto fail = [&](Outcome outcome, const char* message, const char* rule = "") {
    verdict.outcome = outcome;
    verdict.message = message;
    verdict.rule = outcome == Outcome::kRejected ? rule : "";
  };
  try {
    read_files(verdict.notes);
    static_cast<Verdict&>(verdict) = check_alone();
    if (verdict.outcome != Outcome::kVerified) return verdict;

    Comparison comparison(demands_, options, verdict);
    if (!demands_.input.empty()) comparison.input(problem_.value());
    comparison.order(problem_ ? &*problem_ : nullptr);
    if (!demands_.basis.empty()) comparison.basis_file(basis_);
    if (demands_.basis.empty() && demands_.reduced) comparison.reduced();
    for (const std::string& member : demands_.members) comparison.member(member);
    for (const std::string& outsider : demands_.nonmembers) comparison.nonmember(outsider);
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
