#include "checker/cluster/rank_check.hpp"

#include "checker/accelerated/division.hpp"
#include "checker/accelerated/monomials/divisor_trie.hpp"
#include "checker/cluster/disk_shelf.hpp"
#include "checker/kernel/methods.hpp"
#include "checker/sha256.hpp"

namespace gbcert::checker::cluster {
namespace {

constexpr std::size_t kSumsPerThread = 16;  // as many as it divides at once

// Slices add up to one remainder only if all ranks prefer the same divisors, and hash alike.
std::string slicing_of(const Certificate& certificate, const Division& job, std::size_t slices) {
  Sha256 digest;
  for (const Id id : accelerated::shortest_first(certificate, job.divisors)) {
    digest.add(process::to_bytes(id, certificate.lm(id).hash()));
  }
  return " in " + std::to_string(slices) + " slices by " + digest.finish();
}

class RankCheck {
 public:
  RankCheck(const Options& options, Team& team) : options_(options), team_(team) {}

  Verdict run(const std::string& path, bool wants_all_lines) {
    Arrangement arrangement;
    // The random trial of the steps evaluates all lines at one point.
    if (!options_.fast) arrangement.shelf = &shelf_;
    arrangement.before_rules = [&](Certificate& certificate, const std::string& sha256,
                                   Context& context) {
      if (!options_.fast) shelf_.open(certificate, context);
      subject_ = subject_of(sha256, options_);
      methods_ = *context.methods;
      decide_alone_ = std::exchange(methods_.decide, [this](auto&... call) { decide(call...); });
      context.methods = &methods_;
      context.progress = [this](auto... status) {
        team_.poll();
        if (options_.progress) options_.progress(status...);
      };
    };
    arrangement.after_rules = [&](Certificate& certificate, const Context& context) {
      if (shelf_.serves(certificate)) shelf_.close(wants_all_lines, context);
    };
    return check_file(path, options_, arrangement);
  }

 private:
  void decide(const Certificate& certificate, const Division& job, const Context& context,
              const Found& found) {
    if (job.count == 0) return;
    const bool is_shelved = shelf_.serves(certificate);
    if (is_shelved) shelf_.hold(job.divisors, context);
    // These methods take all sums at once, and are far quicker than any that takes parts.
    if (options_.fast || (job.is_of_steps && certificate.has_parameters())) {
      if (team_.is_led_here()) decide_alone_(certificate, job, context, found);
      return team_.share({name_of(job), 0, 1, {}});
    }
    if (!passes_by_slices(certificate, job, context)) {
      divide_by_parts(certificate, job, context, found);
    }
    if (is_shelved) shelf_.tidy();
  }

  // Shared remainders need all sums at once, so each rank looks at a slice of every remainder.
  bool passes_by_slices(const Certificate& certificate, const Division& job,
                        const Context& context) {
    if (options_.plain || !suits_shared_remainders(job)) return false;
    const std::size_t slices = team_.size();
    const auto check = [&](Part part) {
      for (std::size_t k = part.first; k < part.first + part.count; ++k) {
        if (sums_proved_together(certificate, job, context, {k, slices}) == job.count) continue;
        limit("shared remainders have not settled a slice");
      }
    };
    return team_.attempt({name_of(job) + slicing_of(certificate, job, slices), slices, 1, check});
  }

  void divide_by_parts(const Certificate& certificate, const Division& job, const Context& context,
                       const Found& found) {
    const bool reads_from_shelf = job.is_of_steps && shelf_.serves(certificate);
    const auto check_in_memory = [&](Part part) {
      const auto sum = [&](std::size_t k) { return job.sum(part.first + k); };
      (options_.plain ? divide_plainly : divide_separately)(
          certificate, {job.phase, part.count, sum, job.divisors}, context,
          [&](std::size_t k, auto& remainder) { found(part.first + k, remainder); });
    };
    const auto check = [&](Part part) {
      if (reads_from_shelf) return shelf_.visit_steps(part, context, check_in_memory);
      check_in_memory(part);
    };
    team_.share({name_of(job), job.count, kSumsPerThread * context.threads, check});
  }

  // Ranks speak of sums by number, so they must agree on what each number stands for.
  std::string name_of(const Division& job) {
    Sha256 digest;
    digest.add(subject_ + " job " + std::to_string(++jobs_met_) + " " + job.phase);
    for (std::size_t k = 0; k < job.count; ++k) digest.add("\n" + job.describe(k));
    return digest.finish();
  }

  const Options& options_;
  Team& team_;
  DiskShelf shelf_;
  std::string subject_;
  Methods methods_{};
  Divider decide_alone_;
  std::size_t jobs_met_ = 0;
};

}  // namespace

Result SharedJob::result_of(Part part) const {
  try {
    check(part);
    return Result::kPassed;
  } catch (const Failure&) {
    return Result::kFailed;
  } catch (const Dropped&) {
    return Result::kDropped;
  }
}

std::string subject_of(const std::string& sha256, const Options& options) {
  return sha256 + (options.skip_buchberger ? " skip" : "") + (options.fast ? " fast" : "") +
         (options.plain ? " plain" : "");
}

Verdict check_as_rank(const std::string& path, const Options& options, Team& team,
                      bool wants_all_lines) {
  return RankCheck(options, team).run(path, wants_all_lines);
}

}  // namespace gbcert::checker::cluster
