#include "checker/check.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <istream>
#include <system_error>
#include <thread>

#include "checker/accelerated/accelerators.hpp"
#include "checker/kernel/rules.hpp"
#include "checker/randomised/randomised.hpp"
#include "checker/sha256.hpp"

namespace gbcert::checker {
namespace {

constexpr std::size_t kMaxThreads = 256;
constexpr std::size_t kFewTerms = 100;  // Checking them takes less time than starting threads.

Certificate read_and_hash(const ByteSource& source, const Context& context, std::string& sha256) {
  Sha256 digest;
  const auto hashing = [&](char* buffer, std::size_t capacity) {
    const std::size_t size = source(buffer, capacity);
    digest.add({buffer, size});
    return size;
  };
  Certificate certificate = read_certificate(hashing, context);
  sha256 = digest.finish();
  return certificate;
}

Verdict check_bytes(const ByteSource& source, const Options& options,
                    const Arrangement& arrangement) {
  Context context = context_of(options);
  context.shelf = arrangement.shelf;
  Verdict verdict;
  try {
    verdict.certificate =
        std::make_shared<Certificate>(read_and_hash(source, context, verdict.sha256));
    if (arrangement.before_rules) {
      arrangement.before_rules(*verdict.certificate, verdict.sha256, context);
    }
    const bool is_small = verdict.certificate->term_count < kFewTerms;
    if (is_small && !verdict.certificate->solutions) context.threads = 1;
    verdict.randomised = options.fast && !options.plain;
    verdict.plain = options.plain;
    // With a second proof to check, --fast could be slower than --skip-buchberger.
    const bool skip_buchberger = options.skip_buchberger || options.fast;
    verdict.rules = verify(*verdict.certificate, skip_buchberger, context);
    if (arrangement.after_rules) arrangement.after_rules(*verdict.certificate, context);
    verdict.outcome = Outcome::kVerified;
  } catch (const Failure& failure) {
    verdict.outcome = failure.outcome;
    verdict.rule = failure.rule;
    verdict.message = failure.what();
  } catch (const std::bad_alloc&) {
    verdict.certificate.reset();
    verdict.outcome = Outcome::kLimit;
    verdict.message = "out of memory";
  }
  return verdict;
}

const Methods& randomised_methods() {
  static const Methods methods = [] {
    Methods changed = accelerated_methods();
    changed.decide = divide_at_random;
    return changed;
  }();
  return methods;
}

std::string cannot_read() { return "cannot be read: " + std::generic_category().message(errno); }

struct FileCloser {
  void operator()(std::FILE* file) const {
    if (file != stdin) std::fclose(file);
  }
};

}  // namespace

Context context_of(const Options& options) {
  if (options.plain) return {1, options.progress, &plain_methods()};
  const std::size_t threads =
      options.threads ? options.threads : std::thread::hardware_concurrency();
  return {std::clamp<std::size_t>(threads, 1, kMaxThreads), options.progress,
          options.fast ? &randomised_methods() : &accelerated_methods(), loop_on_threads};
}

Verdict check(std::istream& stream, const Options& options) {
  const auto source = [&](char* buffer, std::size_t capacity) {
    stream.read(buffer, static_cast<std::streamsize>(capacity));
    if (stream.fail() && (stream.bad() || !stream.eof())) malformed("cannot be read");
    return static_cast<std::size_t>(stream.gcount());
  };
  return check_bytes(source, options, {});
}

Verdict check_file(const std::string& path, const Options& options,
                   const Arrangement& arrangement) {
  const std::unique_ptr<std::FILE, FileCloser> file(path == "-" ? stdin
                                                                : std::fopen(path.c_str(), "rbe"));
  const std::string open_error = file ? "" : cannot_read();
  const auto source = [&](char* buffer, std::size_t capacity) {
    if (!file) malformed(open_error);
    const std::size_t size = std::fread(buffer, 1, capacity, file.get());
    if (std::ferror(file.get()) != 0) malformed(cannot_read());
    return size;
  };
  return check_bytes(source, options, arrangement);
}

}  // namespace gbcert::checker
