#include "solver/lifting/reconstruction.hpp"

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include <algorithm>
#include "solver/runtime/flint_cache.hpp"

namespace gbcert::solver {

constexpr slong kSpareBits = 32;

class FlintInteger {
 public:
  FlintInteger() { free_flint_cache_at_thread_exit(); }
  FlintInteger(const FlintInteger&) = delete;
  FlintInteger& operator=(const FlintInteger&) = delete;
  ~FlintInteger() { fmpz_clear(&value_); }

  operator fmpz*() { return &value_; }
  operator const fmpz*() const { return &value_; }
  slong bits() const { return static_cast<slong>(fmpz_bits(&value_)); }
  mpz_class to_gmp() const {
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), &value_);
    return result;
  }

 private:
  fmpz value_ = 0;
};

struct Reconstruction::Modulus {
  Modulus(std::span<const WordField> fields, std::size_t threads)
      : prime_count(fields.size()), scratch(threads) {
    std::vector<ulong> primes;
    fmpz_one(product);
    for (const WordField& field : fields) {
      primes.push_back(field.prime());
      fmpz_mul_ui(product, product, field.prime());
    }
    usable_bits = product.bits() - kSpareBits;
    fmpz_comb_init(comb, primes.data(), static_cast<slong>(primes.size()));
    for (fmpz_comb_temp_struct& temporary : scratch) fmpz_comb_temp_init(&temporary, comb);
  }
  ~Modulus() {
    for (fmpz_comb_temp_struct& temporary : scratch) fmpz_comb_temp_clear(&temporary);
    fmpz_comb_clear(comb);
  }

  std::size_t prime_count;
  FlintInteger product;
  slong usable_bits;
  fmpz_comb_t comb;
  std::vector<fmpz_comb_temp_struct> scratch;  // By worker.
};

/// Walks along one list, with the denominator so far.
class Reconstruction::Cursor {
 public:
  Cursor(Reconstruction& owner, Fractions& fractions, std::size_t list,
         std::span<const Residue> witnessed, std::size_t worker)
      : owner_(owner),
        fractions_(fractions),
        list_(list),
        witnessed_(witnessed),
        worker_(worker),
        largest_(*owner.moduli_.back()),
        denominator_residues_(largest_.prime_count),
        residues_(largest_.prime_count) {
    if (fractions.runs.empty()) fractions.runs.push_back({0, 1});
    fmpz_set_mpz(denominator_, fractions.runs.back().denominator.get_mpz_t());
    reduce_denominator();
  }

  bool advance() {
    if (!find_integer() && !find_fraction()) return false;
    fractions_.numerators.push_back(numerator_.to_gmp());
    return true;
  }

 private:
  void reduce_denominator() {
    fmpz_multi_mod_ui(denominator_residues_.data(), denominator_, largest_.comb,
                      &largest_.scratch[worker_]);
    denominator_witness_ = fmpz_fdiv_ui(denominator_, owner_.witness_.prime());
  }

  /// Sets the numerator to the next coefficient times the denominator, nearest to zero.
  void combine(Modulus& modulus) {
    for (std::size_t pass = 0; pass < modulus.prime_count / kPrimeLanes; ++pass) {
      const LaneResidues& value = owner_.passes_[pass].lists[list_][fractions_.size()];
      for (std::size_t lane = 0, k = pass * kPrimeLanes; lane < kPrimeLanes; ++lane, ++k) {
        residues_[k] = owner_.fields_[k].settle(value.lane[lane] * denominator_residues_[k]);
      }
    }
    fmpz_multi_CRT_ui(numerator_, residues_.data(), modulus.comb, &modulus.scratch[worker_], 1);
  }

  bool is_witnessed(Residue denominator) const {
    const WordField& field = owner_.witness_;
    return fmpz_fdiv_ui(numerator_, field.prime()) ==
           field.multiply(witnessed_[fractions_.size()], denominator);
  }

  /// Neighbours are of like size, so the modulus that suits the last numerator is tried first.
  bool find_integer() {
    const auto is_integer_by = [&](Modulus& modulus) {
      combine(modulus);
      return numerator_.bits() < modulus.usable_bits && is_witnessed(denominator_witness_);
    };
    const auto suitable = std::partition_point(
        owner_.moduli_.begin(), owner_.moduli_.end() - 1,
        [&](const auto& modulus) { return modulus->usable_bits < numerator_.bits() + 16; });
    return (suitable->get() != &largest_ && is_integer_by(**suitable)) || is_integer_by(largest_);
  }

  /// Looks for one more factor, of at most so many bits, of a denominator `known`.
  bool find_factor(const FlintInteger& residue, const FlintInteger& known, slong bits) {
    if (bits < 1 || bits >= largest_.usable_bits) return false;
    FlintInteger numerator_bound;
    FlintInteger factor_bound;
    FlintInteger factor;
    fmpz_setbit(numerator_bound, largest_.usable_bits - bits);
    fmpz_setbit(factor_bound, bits);
    if (_fmpq_reconstruct_fmpz_2(numerator_, factor, residue, largest_.product, numerator_bound,
                                 factor_bound) == 0) {
      return false;
    }
    fmpz_mul(factor, factor, known);
    if (!is_witnessed(fmpz_fdiv_ui(factor, owner_.witness_.prime()))) return false;
    fmpz_swap(denominator_, factor);
    reduce_denominator();
    if (fractions_.runs.back().begin == fractions_.size()) fractions_.runs.pop_back();
    fractions_.runs.push_back({fractions_.size(), denominator_.to_gmp()});
    return true;
  }

  bool find_fraction() {
    FlintInteger residue;
    fmpz_mod(residue, numerator_, largest_.product);
    const slong room = largest_.usable_bits;
    if (find_factor(residue, denominator_, 48) ||
        find_factor(residue, denominator_, (room - denominator_.bits()) / 2)) {
      return true;
    }
    if (fmpz_is_one(denominator_) != 0) return false;
    // The denominator so far may have little to do with this one.
    FlintInteger one;
    fmpz_one(one);
    std::vector<ulong> ones(largest_.prime_count, 1);
    denominator_residues_.swap(ones);
    combine(largest_);
    denominator_residues_.swap(ones);
    fmpz_mod(residue, numerator_, largest_.product);
    return find_factor(residue, one, room / 2);
  }

  Reconstruction& owner_;
  Fractions& fractions_;
  std::size_t list_;
  std::span<const Residue> witnessed_;
  std::size_t worker_;
  Modulus& largest_;

  FlintInteger numerator_;
  FlintInteger denominator_;
  std::vector<ulong> denominator_residues_;
  Residue denominator_witness_ = 1;
  std::vector<ulong> residues_;
};

Reconstruction::Reconstruction(const WordField& witness, std::size_t threads)
    : witness_(witness), threads_(threads) {}

Reconstruction::~Reconstruction() = default;

void Reconstruction::add(std::vector<Pass> passes) {
  for (Pass& pass : passes) {
    for (const Residue prime : pass.primes) fields_.emplace_back(prime);
    const bool is_last = &pass == &passes.back();
    passes_.push_back(std::move(pass));
    // Finely graded moduli are cheap while they are small.
    if (passes_.size() < 16 || is_last) {
      moduli_.push_back(std::make_unique<Modulus>(fields_, threads_));
    }
  }
}

bool Reconstruction::extend(Fractions& fractions, std::size_t list,
                            std::span<const Residue> witnessed, std::size_t worker) {
  fractions.numerators.reserve(witnessed.size());
  Cursor cursor(*this, fractions, list, witnessed, worker);
  while (fractions.size() < witnessed.size()) {
    if (!cursor.advance()) return false;
  }
  release(list);
  return true;
}

void Reconstruction::release(std::size_t list) {
  for (Pass& pass : passes_) pass.lists[list] = std::vector<LaneResidues>();
}

}  // namespace gbcert::solver
