#include "checker/cluster/line_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "checker/accelerated/limbs.hpp"
#include "process/bytes.hpp"
#include "process/scratch_pattern.hpp"

namespace gbcert::checker::cluster {
namespace {

[[noreturn]] void fail_on_scratch_file() {
  limit("cannot use a temporary file: " + std::generic_category().message(errno) +
        "; TMPDIR chooses the folder");
}

int open_scratch_file() {
  std::string name = process::scratch_pattern();
  const int descriptor = mkostemp(name.data(), O_CLOEXEC);
  if (descriptor < 0 || unlink(name.c_str()) != 0) fail_on_scratch_file();
  return descriptor;
}

void put_integer(process::ByteWriter& writer, const Integer& value) {
  writer.put(value.sign() < 0, accelerated::limbs_of(value));
}

void get_integer(process::ByteReader& reader, Integer& value, std::vector<std::uint64_t>& limbs) {
  const bool is_negative = reader.next<bool>();
  reader.get(limbs);
  if (limbs.empty()) limbs.push_back(0);
  accelerated::assign_limbs(value, limbs.size(), is_negative,
                            [&](auto* own) { std::ranges::copy(limbs, own); });
}

Polynomial polynomial_from(std::string_view bytes) {
  process::ByteReader reader(bytes);
  Polynomial p;
  reader.get(p.terms);
  Coefficients coefficients{std::vector<Integer>(reader.next<std::uint64_t>())};
  std::vector<std::uint64_t> limbs;
  for (Integer& numerator : coefficients.numerators) get_integer(reader, numerator, limbs);
  get_integer(reader, coefficients.denominator, limbs);
  p.set_coefficients(std::move(coefficients));
  return p;
}

}  // namespace

LineFile::~LineFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

void LineFile::append(const Polynomial& p) {
  constexpr std::size_t kMostWaiting = std::size_t{1} << 20;
  process::ByteWriter writer;
  writer.put(p.terms, std::uint64_t{p.numerators().size()});
  for (const Integer& numerator : p.numerators()) put_integer(writer, numerator);
  put_integer(writer, p.denominator());
  waiting_ += writer.take();
  starts_.push_back(written_ + waiting_.size());
  if (waiting_.size() > kMostWaiting) flush();
}

void LineFile::flush() {
  if (descriptor_ < 0) descriptor_ = open_scratch_file();
  for (std::string_view rest = waiting_; !rest.empty();) {
    const ssize_t size = write(descriptor_, rest.data(), rest.size());
    if (size < 0 && errno != EINTR) fail_on_scratch_file();
    if (size > 0) rest.remove_prefix(size);
  }
  written_ += waiting_.size();
  waiting_.clear();
}

Polynomial LineFile::read(std::size_t number) const {
  const std::uint64_t start = starts_.at(number);
  if (start >= written_) {
    return polynomial_from(std::string_view(waiting_).substr(start - written_, bytes_of(number)));
  }
  std::string bytes(bytes_of(number), '\0');
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t size = pread(descriptor_, &bytes[done], bytes.size() - done, start + done);
    if (size == 0 || (size < 0 && errno != EINTR)) fail_on_scratch_file();
    if (size > 0) done += size;
  }
  return polynomial_from(bytes);
}

}  // namespace gbcert::checker::cluster
