#include "checker/accelerated/monomials/multiples.hpp"

namespace gbcert::checker::accelerated {

Multiples::Multiples(const Certificate& certificate, const DivisorTrie& divisors,
                     unsigned field_bits, std::size_t memory)
    : certificate_(&certificate),
      divisors_(&divisors),
      memory_(memory),
      table_(certificate.ring, field_bits),
      imported_(certificate.ring.monomials.size(), kNone),
      exponents_(certificate.ring.variables.size()) {}

std::span<Handle> Multiples::expand(Handle m, const Polynomial& p) {
  const std::size_t size = p.terms.size();
  if (expansion_.size() < size) expansion_.resize(size);
  Handle* next = expansion_.data();
  work_ += size * kRememberedProductWork;
  const auto multiply = [&](const Term& term) {
    work_ += kHashedProductWork;
    return table_.product(m, own(term.monomial));
  };
  if (table_.degree(m) == 0) {
    for (const Term& term : p.terms) *next++ = own(term.monomial);
  } else if (Handle* products = earn_products(m, size); products != nullptr) {
    for (const Term& term : p.terms) {
      if (products[term.monomial] == kNone) products[term.monomial] = multiply(term);
      *next++ = products[term.monomial];
    }
  } else {
    for (const Term& term : p.terms) *next++ = multiply(term);
  }
  return {expansion_.data(), size};
}

// Setting up a list of products costs about as much as hashing an eighth of them.
Handle* Multiples::earn_products(Handle m, std::size_t terms) {
  const std::size_t size = imported_.size();
  if (uses_.size() <= m) uses_.resize(table_.size());
  uses_[m] = std::min(uses_[m] + terms, size);
  if (uses_[m] < size / 8) return nullptr;
  if (const auto found = products_.find(m); found != products_.end()) return found->second.data();
  const std::size_t bytes = size * sizeof(Handle) + 64;
  if (remembered_bytes_ + bytes > memory_) return nullptr;
  remembered_bytes_ += bytes;
  return products_.try_emplace(m, size, kNone).first->second.data();
}

const Handle* Multiples::remembered(Handle m) const {
  if (table_.degree(m) == 0) return imported_.data();
  const auto found = products_.find(m);
  return found == products_.end() ? nullptr : found->second.data();
}

void Multiples::forget_products_if_full() {
  if (products_.empty() || remembered_bytes_ + remembered_bytes_ / products_.size() <= memory_) {
    return;
  }
  products_.clear();
  uses_.clear();
  remembered_bytes_ = 0;
}

Multiples::Reducer Multiples::reducer_of(Handle handle) {
  work_ += kMonomialWork;
  table_.for_each_power(handle, [&](auto variable, auto e) { exponents_[variable] = e; });
  const Id id = divisors_->find(exponents_);
  table_.for_each_power(handle, [&](auto variable, auto) { exponents_[variable] = 0; });
  if (id == kNone) return {};
  const Polynomial& p = certificate_->polynomial(id);
  return {&p, table_.quotient(handle, own(p.terms[0].monomial))};
}

}  // namespace gbcert::checker::accelerated
