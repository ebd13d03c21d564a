// gbcheck: for each certificate, check it and print the verdict.
#include <fmt/core.h>
#ifndef GBCERT_CPP_INT
#include <gmp.h>
#endif

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "checker/cli/arguments.hpp"
#include "checker/cli/report.hpp"
#include "common/errors.hpp"
#include "common/process/cleanup.hpp"
#include "common/process/progress.hpp"
#include "common/process/terminal.hpp"

namespace gbcert::checker {
namespace {

// Standard output, which a limit may claim at any moment and from any thread.
class VerdictPrinter {
 public:
  explicit VerdictPrinter(const Arguments& arguments) : arguments_(arguments) {
    begin(arguments.certificates.front());
  }

  void begin(const std::string& file) {
    const std::lock_guard lock(mutex_);
    file_ = file;
    out_of_memory_ = limit_text("out of memory");
  }

  void print(const Verdict& verdict) {
    const std::string text = compose(verdict);
    const std::lock_guard lock(mutex_);
    if (!write(text)) throw common::OutputError("cannot write the verdict");
  }

  void print_limit(std::string_view reason) {
    const std::lock_guard lock(mutex_);
    write(limit_text(reason));
  }

  [[noreturn]] void exit_out_of_memory() {
    mutex_.lock();
    write(out_of_memory_);
    common::exit_at_limit();
  }

 private:
  static bool write(const std::string& text) {
    return std::fwrite(text.data(), 1, text.size(), stdout) == text.size() &&
           std::fflush(stdout) == 0;
  }

  std::string compose(const Verdict& verdict) const {
    if (arguments_.json) return verdict_json(file_, verdict, arguments_.show);
    const bool show = arguments_.show && verdict.certificate;
    return verdict_text(file_, verdict) + (show ? problem_text(*verdict.certificate) : "");
  }

  std::string limit_text(std::string_view reason) const {
    Verdict verdict;
    verdict.outcome = Outcome::kLimit;
    verdict.message = reason;
    return compose(verdict);
  }

  const Arguments& arguments_;
  std::mutex mutex_;
  std::string file_;
  std::string out_of_memory_;  // composed while there is still memory
};

// GMP cannot pass on an exception, and by itself aborts when memory runs out.
void exit_when_gmp_runs_out([[maybe_unused]] VerdictPrinter& printer) {
#ifndef GBCERT_CPP_INT
  static VerdictPrinter* const target = &printer;
  static constexpr auto kChecked = [](void* block) {
    if (block == nullptr) target->exit_out_of_memory();
    return block;
  };
  mp_set_memory_functions([](std::size_t size) { return kChecked(std::malloc(size)); },
                          [](void* block, std::size_t, std::size_t size) {
                            return kChecked(std::realloc(block, size));
                          },
                          nullptr);
#endif
}

int check_all(const Arguments& arguments) {
  VerdictPrinter printer(arguments);
  exit_when_gmp_runs_out(printer);
  const common::Watchdog watchdog(arguments.limits,
                                  [&](std::string_view reason) { printer.print_limit(reason); });
  common::Progress progress(!arguments.quiet);
  Options options = arguments.options;
  if (progress.enabled()) {
    options.progress = [&](const char* phase, std::size_t done, std::size_t total) {
      progress.update(total == 0 ? phase : fmt::format("{} {}%", phase, 100 * done / total));
    };
  }
  int exit_code = 0;
  for (const std::string& file : arguments.certificates) {
    printer.begin(file);
    const Verdict verdict = check_file(file, options);
    progress.clear();
    printer.print(verdict);
    exit_code = std::max(exit_code, static_cast<int>(verdict.outcome));
  }
  return exit_code;
}

}  // namespace
}  // namespace gbcert::checker

int main(int argc, char** argv) {
  using namespace gbcert;
  try {
    common::install_signal_handlers();
    const auto arguments = checker::parse_arguments(argc, argv);
    return arguments ? checker::check_all(*arguments) : EXIT_SUCCESS;
  } catch (const common::InputError& error) {
    std::fprintf(stderr, "gbcheck: %s\n", common::printable(error.what()).c_str());
    return common::kExitBadInput;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gbcheck: no verdict: %s\n", error.what());
    return common::kExitLimit;
  }
}
