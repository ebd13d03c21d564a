// Every faster way to divide agrees with the kernel's plain division, on seeded random rings.
#include <doctest/doctest.h>

#include <map>

#include "checker/accelerated/accelerators.hpp"
#include "checker/accelerated/division.hpp"
#include "checker/accelerated/normal_forms.hpp"
#include "checker/accelerated/race.hpp"
#include "checker/accelerated/words/word_forms.hpp"
#include "checker/plain_polynomials.hpp"
#include "checker/randomised/randomised.hpp"
#include "tests/checker/random_numbers.hpp"

namespace gbcert::checker::accelerated {
namespace {

using RemainderMap = std::map<std::size_t, PlainPolynomial>;
constexpr std::size_t kAmpleMemory = 1 << 28;

// A random ring. Polynomials use three of its variables, with exponents that are multiples of one
// stride, so divisions stay short however wide the monomials are.
class RandomRing : public test::RandomNumbers {
 public:
  explicit RandomRing(int seed) : RandomNumbers(seed) {
    static const std::vector<Integer> primes = test::corner_primes();
    Ring& ring = certificate.ring;
    if (seed % 3 != 0) ring.field = Field(primes[seed / 3 % primes.size()].str());
    ring.variables.resize(one_of<std::size_t>({3, 7, 36, 37, 300}));
    const std::size_t third = ring.variables.size() / 3;
    for (std::size_t k = 0; k < 3; ++k) used_.push_back(k * third + below(third));
    ring.order.ties = one_of<Order::Name>({Order::kLex, Order::kDeglex, Order::kGrevlex});
    for (std::size_t rows = one_of<std::size_t>({0, 0, 1, 2}); rows > 0; --rows) {
      auto& row = ring.order.weights.emplace_back(ring.variables.size());
      for (const auto variable : used_) row[variable] = one_of<std::int64_t>({0, 1, 1LL << 31});
    }
  }

  Monomial monomial(std::size_t max_exponent) {
    Powers powers;
    for (const std::uint32_t variable : used_) {
      const std::uint32_t exponent = below(max_exponent + 1) * stride_;
      if (exponent > 0) powers.push_back({variable, exponent});
    }
    return Monomial(powers);
  }

  Rational coefficient() {
    if (!certificate.ring.field.is_rational()) return Rational(integer(300));
    const Integer size = abs(integer(one_of<std::size_t>({0, 0, 3, bits_})));
    return Rational(integer(bits_)) / (size + 1);
  }

  PlainPolynomial terms(std::size_t count, std::size_t max_exponent) {
    PlainPolynomial list;
    while (list.size() < count) list.push_back({monomial(max_exponent), coefficient()});
    return list;
  }

  Id add(const PlainPolynomial& list) {
    certificate.lines.emplace_back().polynomial = from_plain(certificate.ring, list);
    return certificate.lines.size() - 1;
  }

  // Its leading monomials are coprime, which makes it a Gröbner basis.
  Ids groebner_basis() {
    Ids ids;
    for (std::size_t k = below(3); k < 3; ++k) {
      const Monomial lead(Powers{{used_[k], static_cast<std::uint32_t>(2 + below(2)) * stride_}});
      PlainPolynomial list = terms(4, 1);
      std::erase_if(list, [&](auto& term) { return !certificate.ring.order(term.monomial, lead); });
      list.push_back({lead, one_of<int>({1, -1, 5})});
      ids.push_back(add(list));
    }
    return ids;
  }

  Ids any_divisors() {
    Ids ids = {add(terms(3, 2)), add(terms(3, 2)), add(terms(2, 1))};
    std::erase_if(ids, [&](Id id) { return certificate.polynomial(id).is_zero(); });
    return ids;
  }

  // Appends a step that combines the ids. A spoiled one has a further term.
  Id add_step(const Ids& ids, bool is_spoiled) {
    Ring& ring = certificate.ring;
    PlainPolynomial sum = terms(is_spoiled ? 1 : 0, 1);
    const PlainPolynomial all = collect_terms(ring, terms(1 + below(4), 2));
    Polynomial cofactors = from_plain(ring, all);
    for (std::size_t k = 0; k < all.size(); ++k) {
      cofactors.terms[k].id = ids[k * ids.size() / all.size()];
      for (const auto& [m, c] : to_plain(ring, certificate.polynomial(cofactors.terms[k].id))) {
        sum.push_back({m * all[k].monomial, c * all[k].coefficient});
      }
    }
    const Id id = add(sum);
    certificate.lines[id].cofactors = std::move(cofactors);
    return id;
  }

  Certificate certificate;

 private:
  std::vector<std::uint32_t> used_;
  const std::uint32_t stride_ = one_of<std::uint32_t>({1, 1, 32, 8192, 1 << 22});
  const std::size_t bits_ = one_of<std::size_t>({2, 64, 120});
};

template <class Run>
RemainderMap remainders_of(const Run& run) {
  RemainderMap all;
  run([&](std::size_t k, const PlainPolynomial& remainder) { all[k] = remainder; });
  return all;
}

RemainderMap remainders_by(const Divider& divider, const Certificate& c, const Division& job) {
  return remainders_of([&](const Found& found) { divider(c, job, {}, found); });
}

// All that a job which is not `whole` promises.
RemainderMap first_lead(const RemainderMap& all) {
  if (all.empty()) return {};
  return {{all.begin()->first, {all.begin()->second.at(0)}}};
}

TEST_CASE("long division finds the kernel's remainders, in lanes or not, in any memory") {
  for (int seed = 0; seed < test::scaled_rounds(160); ++seed) {
    CAPTURE(seed);
    RandomRing random(seed);
    const Certificate& certificate = random.certificate;
    const Ids divisors = seed % 2 == 0 ? random.any_divisors() : random.groebner_basis();
    const Ids parts = {random.add(random.terms(3, 1)), random.add(random.terms(2, 1))};
    std::vector<Sum> sums(random.one_of<std::size_t>({1, 9, 35}));
    for (Sum& sum : sums) {
      const Line& step = certificate.lines[random.add_step(parts, false)];
      sum.multiples = {{random.coefficient(), random.monomial(1), &step.polynomial}};
      if (random.below(2) == 0) sum.cofactors = &step.cofactors;
    }
    Division job{"dividing", sums.size(), [&](std::size_t k) { return sums[k]; }, divisors, true};
    const RemainderMap expected = remainders_by(divide_plainly, certificate, job);
    const Context context;
    for (const auto& [memory, in_lanes] : std::vector<std::pair<std::size_t, bool>>{
             {kAmpleMemory, true}, {kAmpleMemory, false}, {8000, true}, {0, true}}) {
      const LongDivision division{certificate, job, context, memory, in_lanes};
      const auto run = [&](const Found& found) { division.run(0, found); };
      job.whole = true;
      CHECK(remainders_of(run) == expected);
      job.whole = false;
      CHECK(first_lead(remainders_of(run)) == first_lead(expected));
    }
  }
}

TEST_CASE("shared remainders, exact or at random, stop at the first sum that is not zero") {
  std::size_t true_jobs = 0, false_jobs = 0, slices_that_miss = 0;
  for (int seed = 0; seed < test::scaled_rounds(240); ++seed) {
    CAPTURE(seed);
    RandomRing random(seed);
    const Certificate& certificate = random.certificate;
    const Ids basis = random.groebner_basis();
    Ids divisors = seed % 8 == 0 ? random.any_divisors() : basis;
    const Id redundant = random.add_step(basis, false);
    if (!certificate.polynomial(redundant).is_zero()) divisors.push_back(redundant);
    std::vector<Sum> sums(40);
    for (Sum& sum : sums) {
      const Id id = random.add_step(basis, random.below(60) == 0);
      sum.multiples = {{1, random.monomial(1), &certificate.polynomial(id)}};
    }
    const char* phase = seed % 2 == 0 ? "inputs" : "buchberger";
    const Division job{phase, sums.size(), [&](std::size_t k) { return sums[k]; }, divisors};
    const RemainderMap expected = first_lead(remainders_by(divide_plainly, certificate, job));
    ++(expected.empty() ? true_jobs : false_jobs);

    Context context{1 + random.below(2), {}};
    context.loop = loop_on_threads;
    const Spend freely = [](Work) {};
    const ReductionPlan plan(certificate, job, kAmpleMemory, freely);
    const Field& field = certificate.ring.field;
    // Prime fields get so little memory that they need several passes.
    const std::size_t reducers = plan.reducer_count() + 1;
    const std::size_t memory = field.is_rational() ? kAmpleMemory
                               : !has_words(field) ? 160 * plan.rows().size() + 400 * reducers
                                                   : context.threads * 8 * kFormsAtOnce * reducers
                                                         << random.below(5);
    const auto method = has_words(field) ? rows_proved_by_coordinates : rows_proved_by_normal_forms;
    const std::size_t rows = method(field, plan, context, memory, freely);
    CHECK((rows == plan.rows().size() ? job.count : plan.rows()[rows].sum) ==
          (expected.empty() ? job.count : expected.begin()->first));

    std::size_t rows_in_all_slices = plan.rows().size();
    for (Slice slice{0, 2 + random.below(4)}; slice.number < slice.count; ++slice.number) {
      const ReductionPlan sliced(certificate, job, kAmpleMemory, freely, slice);
      const std::size_t rows_in_slice = method(field, sliced, context, memory, freely);
      rows_in_all_slices = std::min(rows_in_all_slices, rows_in_slice);
      slices_that_miss += rows_in_slice > rows ? 1 : 0;
    }
    CHECK(rows_in_all_slices == rows);
    CHECK(first_lead(remainders_by(divide, certificate, job)) == expected);
    CHECK(first_lead(remainders_by(divide_at_random, certificate, job)) == expected);
  }
  CHECK(slices_that_miss > 40);
  CHECK(true_jobs > 40);
  CHECK(false_jobs > 40);
}

TEST_CASE("the first false step is found, exactly or at random") {
  for (int seed = 0; seed < test::scaled_rounds(120); ++seed) {
    CAPTURE(seed);
    RandomRing random(seed);
    Certificate& certificate = random.certificate;
    const Ids inputs = {random.add(random.terms(seed % 2 == 0 ? 3 : 200, 6)),
                        random.add(random.terms(3, 2))};
    certificate.input_count = inputs.size();
    const std::size_t steps = 1 + random.below(seed % 2 == 0 ? 70 : 6);
    for (std::size_t k = 0; k < steps; ++k) random.add_step(inputs, random.below(steps) == 0);
    const Division job{"identity", steps, [&](std::size_t k) {
                         const Line& step = certificate.lines[inputs.size() + k];
                         return Sum{{{-1, {}, &step.polynomial}}, &step.cofactors};
                       }};
    const RemainderMap expected = first_lead(remainders_by(divide_plainly, certificate, job));
    CHECK(first_lead(remainders_by(divide, certificate, job)) == expected);
    CHECK(first_lead(remainders_by(divide_at_random, certificate, job)) == expected);
  }
}

TEST_CASE("an exponent of 2^32 is a limit, and nothing wraps") {
  Certificate certificate;
  certificate.ring.variables = {"x"};
  const Monomial half(Powers{{0, 1U << 31}});
  const Polynomial p = from_plain(certificate.ring, {{half, 1}});
  const Division job{"dividing", 1, [&](std::size_t) { return Sum{{{1, half, &p}}}; }};
  CHECK_THROWS_WITH(remainders_by(divide, certificate, job), "a computed exponent reached 2^32");
}

}  // namespace
}  // namespace gbcert::checker::accelerated
